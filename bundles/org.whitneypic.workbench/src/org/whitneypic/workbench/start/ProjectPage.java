package org.whitneypic.workbench.start;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.whitneypic.workbench.Library;

/** A wizard page that asks what a new case is to hold, what it is called, and where it goes. */
abstract class ProjectPage extends WizardPage {
    private @Nullable Text name;
    private @Nullable Text folder;

    ProjectPage(String title, String description) {
        super(title, title, Library.icon("banner"));
        setDescription(description);
    }

    /** Adds the page's own controls to a grid of three columns, and gives the name to propose. */
    abstract String createContent(Composite grid);

    /** What is wrong with the page's own controls, if anything. */
    abstract Optional<String> objection();

    /** What they ask for. It is written on another thread, so it must not touch them. */
    abstract CaseProject.Content content();

    @Override
    public final void createControl(Composite parent) {
        var grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 8).applyTo(grid);
        String proposal = createContent(grid);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
        name = field(grid, "&Name:", "", 2);
        Text place = field(grid, "Create &in:", CaseProject.workspace().toString(), 1);
        browse(grid, "&Browse...", place, () -> {
            var dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(place.getText());
            return dialog.open();
        });
        folder = place;
        propose(proposal);
        setControl(grid);
        Dialog.applyDialogFont(grid);
    }

    /** Fills in this name, or the next that is free. */
    final void propose(String proposal) {
        if (name != null) {
            name.setText(CaseProject.free(proposal).name());
        }
    }

    final Text field(Composite grid, String label, String value, int columns) {
        new Label(grid, SWT.NONE).setText(label);
        var text = new Text(grid, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(240, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(_ -> validate());
        return text;
    }

    static Button browse(Composite grid, String label, Text into, Supplier<@Nullable String> dialog) {
        var button = new Button(grid, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, _ -> Optional.ofNullable(dialog.get()).ifPresent(into::setText));
        return button;
    }

    final CaseProject project() {
        return new CaseProject(
                Path.of(Objects.requireNonNull(folder).getText()).normalize(),
                Objects.requireNonNull(name).getText().strip());
    }

    final void validate() {
        Optional<String> objection;
        try {
            objection = objection().or(() -> project().objection());
        } catch (InvalidPathException invalid) {
            objection = Optional.of(invalid.getInput() + " is no path here.");
        }
        setErrorMessage(objection.orElse(null));
        setPageComplete(objection.isEmpty());
    }
}
