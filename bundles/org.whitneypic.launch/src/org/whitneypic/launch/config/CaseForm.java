package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The widgets of the launch tab: one for each option of {@code whitney run}. */
final class CaseForm {
    private final Composite body;
    private final Runnable listener;
    private final Text caseFile;
    private final Combo run;
    private final Text steps;
    private final Text threads;
    private final VariableTable variables;
    private final Text folder;
    private final Button overwrite;
    /** The name behind each item of {@link #run}. The first is empty. */
    private final List<String> runNames = new ArrayList<>();

    private CaseOutline outline = CaseOutline.EMPTY;
    private boolean filling;

    CaseForm(Composite parent, Runnable listener) {
        this.listener = listener;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 8).applyTo(body);
        label("&Case:");
        caseFile = text(body, "A *.wpic file");
        browse("&Browse…", caseFile, this::askForCase);
        label("Ru&n:");
        run = new Combo(body, SWT.READ_ONLY);
        wide(2).applyTo(run);
        run.addListener(SWT.Selection, event -> changed());
        label("&Steps:");
        var counts = new Composite(body, SWT.NONE);
        wide(2).applyTo(counts);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(counts);
        steps = text(counts, "");
        WidgetFactory.label(SWT.NONE).text("&Threads:").create(counts);
        threads = text(counts, "One for each core: " + Runtime.getRuntime().availableProcessors());
        label("&Folder:");
        folder = text(body, "A new one beside the case");
        browse("Bro&wse…", folder, this::askForFolder);
        label("");
        overwrite = WidgetFactory.button(SWT.CHECK)
                .text("&Overwrite an earlier run's results in this folder")
                .onSelect(event -> changed())
                .layoutData(wide(2).create())
                .create(body);
        WidgetFactory.label(SWT.NONE)
                .text("&Variables (click in the last column to give a number or formula):")
                .layoutData(wide(3).indent(0, 4).create())
                .create(body);
        variables = new VariableTable(body, this::changed);
        offerRuns("");
    }

    Control control() {
        return body;
    }

    LaunchSettings settings() {
        return new LaunchSettings(
                caseFile.getText(),
                chosenRun(),
                steps.getText(),
                threads.getText(),
                variables.overrides(),
                folder.getText(),
                overwrite.getSelection());
    }

    void show(LaunchSettings settings) {
        filling = true;
        caseFile.setText(settings.caseFile());
        offerRuns(settings.run());
        steps.setText(settings.steps());
        threads.setText(settings.threads());
        variables.setOverrides(settings.variables());
        folder.setText(settings.folder());
        overwrite.setSelection(settings.overwrite());
        filling = false;
        explain();
    }

    /** Lists the case's runs and variables, and keeps what has been chosen. */
    void offer(CaseOutline offered) {
        if (!offered.equals(outline)) {
            outline = offered;
            offerRuns(chosenRun());
            variables.setVariables(outline.variables());
            explain();
        }
    }

    private String chosenRun() {
        return runNames.get(Math.max(0, run.getSelectionIndex()));
    }

    private void offerRuns(String chosen) {
        runNames.clear();
        runNames.add("");
        outline.runs().keySet().stream().filter(name -> !name.isEmpty()).forEach(runNames::add);
        if (!runNames.contains(chosen)) {
            runNames.add(chosen);
        }
        run.setItems(runNames.stream()
                .map(name -> name.isEmpty() ? "The case's first run" : name)
                .toArray(String[]::new));
        run.select(runNames.indexOf(chosen));
    }

    private void changed() {
        if (!filling) {
            explain();
            listener.run();
        }
    }

    private void explain() {
        String own = outline.steps(chosenRun());
        steps.setMessage(own.isEmpty() ? "As in the case" : "As in the case: " + own);
        overwrite.setEnabled(!folder.getText().isBlank());
    }

    private Optional<String> askForCase() {
        var dialog = new FileDialog(body.getShell(), SWT.OPEN);
        dialog.setText("Choose a Case");
        dialog.setFilterExtensions(new String[] {"*.wpic", "*"});
        caseFolder().ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open());
    }

    private Optional<String> askForFolder() {
        var dialog = new DirectoryDialog(body.getShell());
        dialog.setText("Choose a Folder for the Results");
        caseFolder().ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open());
    }

    private Optional<String> caseFolder() {
        return settings().casePath().map(Path::getParent).map(Path::toString);
    }

    private Text text(Composite parent, String hint) {
        return WidgetFactory.text(SWT.BORDER)
                .message(hint)
                .onModify(event -> changed())
                .layoutData(wide(1).create())
                .create(parent);
    }

    private void browse(String label, Text field, Supplier<Optional<String>> question) {
        WidgetFactory.button(SWT.PUSH)
                .text(label)
                .onSelect(event -> question.get().ifPresent(field::setText))
                .create(body);
    }

    private void label(String text) {
        WidgetFactory.label(SWT.NONE).text(text).create(body);
    }

    private static GridDataFactory wide(int columns) {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .span(columns, 1);
    }
}
