package org.whitneypic.editor;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.simulation.gmsh.GmshInstallation;

/** Lets the user say where Gmsh is. The choice holds for the command too, so it is not kept in the workspace. */
public final class GmshPreferences extends PreferencePage implements IWorkbenchPreferencePage {

    static final String ID = "org.whitneypic.editor.gmsh";

    private final GmshInstallation installation = GmshInstallation.ofUser();
    private @Nullable Text program;

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    protected Control createContents(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 10).applyTo(page);
        paragraph(page, "Gmsh meshes .geo and STEP files, for the workbench and for the whitney command.");
        new Label(page, SWT.NONE).setText("&Program:");
        var field = new Text(page, SWT.BORDER);
        program = field;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(field);
        var browse = new Button(page, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(
                SWT.Selection,
                _ -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(field::setText));
        paragraph(
                page,
                installation
                        .onPath()
                        .map(found -> "Leave it empty to use " + found + ", which is on PATH.")
                        .orElse(
                                "There is no Gmsh on PATH. Install the package gmsh, or get it from https://gmsh.info."));
        String variable = installation.environment().getOrDefault(GmshInstallation.VARIABLE, "");
        if (!variable.isBlank()) {
            paragraph(page, GmshInstallation.VARIABLE + " is set to " + variable + ", and goes before this choice.");
        }
        paragraph(page, "Meshes are kept in " + installation.cache() + ". You may delete them at any time.");
        field.addListener(SWT.Modify, _ -> {
            String name = field.getText().strip();
            setValid(name.isEmpty() || GmshInstallation.program(name).isPresent());
            setErrorMessage(isValid() ? null : "Give the full path of a program, or nothing.");
        });
        try {
            field.setText(installation.preferred());
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
        }
        return page;
    }

    private static void paragraph(Composite page, String words) {
        var label = new Label(page, SWT.WRAP);
        label.setText(escapeMnemonics(words));
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(label);
    }

    @Override
    protected void performDefaults() {
        Objects.requireNonNull(program).setText("");
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        try {
            if (program != null) {
                installation.prefer(program.getText().strip());
            }
            return true;
        } catch (IOException e) {
            setErrorMessage(installation.setting() + " cannot be written. Check that you may write there, or set "
                    + GmshInstallation.VARIABLE + " instead.");
            return false;
        }
    }
}
