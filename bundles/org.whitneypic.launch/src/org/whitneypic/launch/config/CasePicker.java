package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The rows that both tabs begin with: the case, one of its runs, and the steps. */
final class CasePicker {
    private final Fields fields;
    private final Text caseFile;
    private final Combo run;
    private final Text steps;
    /** The name behind each item of {@link #run}. The first is empty. */
    private final List<String> runNames = new ArrayList<>();

    private CaseOutline outline = CaseOutline.EMPTY;

    CasePicker(Fields fields) {
        this.fields = fields;
        caseFile = fields.path("&Case:", "A *.wpic file", "&Browse…", this::askForCase);
        Composite row = fields.row("Ru&n:", 3);
        run = fields.combo(row, SWT.READ_ONLY);
        run.addListener(SWT.Selection, event -> explain());
        steps = fields.text(row, "&Steps:", "");
        offerRuns("");
    }

    /** Adds the row for the folder of the results. */
    Text addFolder(String hint) {
        return fields.path("&Folder:", hint, "Bro&wse…", this::askForFolder);
    }

    String caseFile() {
        return caseFile.getText();
    }

    String steps() {
        return steps.getText();
    }

    void show(LaunchSettings settings) {
        caseFile.setText(settings.caseFile());
        offerRuns(settings.run());
        steps.setText(settings.steps());
        explain();
    }

    /** Lists the case's runs, and says whether the outline is news. */
    boolean offer(CaseOutline offered) {
        if (offered.equals(outline)) {
            return false;
        }
        outline = offered;
        offerRuns(run());
        explain();
        return true;
    }

    String run() {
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

    private void explain() {
        String own = outline.steps(run());
        steps.setMessage(own.isEmpty() ? "As in the case" : "As in the case: " + own);
    }

    private Optional<String> askForCase() {
        var dialog = new FileDialog(caseFile.getShell(), SWT.OPEN);
        dialog.setText("Choose a Case");
        dialog.setFilterExtensions(new String[] {"*.wpic", "*"});
        caseFolder().ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open());
    }

    private Optional<String> askForFolder() {
        var dialog = new DirectoryDialog(caseFile.getShell());
        dialog.setText("Choose a Folder for the Results");
        caseFolder().ifPresent(dialog::setFilterPath);
        return Optional.ofNullable(dialog.open());
    }

    private Optional<String> caseFolder() {
        return LaunchSettings.plain(caseFile(), "")
                .casePath()
                .map(Path::getParent)
                .map(Path::toString);
    }
}
