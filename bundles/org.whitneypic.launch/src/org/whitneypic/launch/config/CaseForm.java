package org.whitneypic.launch.config;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.whitneypic.simulation.Count;

/** The widgets of a case's tab: one for each option of {@code whitney run}, and the ranks. */
final class CaseForm implements Form {
    private final Fields fields;
    private final CasePicker picker;
    private final Text threads;
    private final Text ranks;
    private final VariableTable variables;
    private final Text folder;
    private final Button overwrite;

    CaseForm(Composite parent, Runnable listener) {
        fields = new Fields(parent, listener);
        picker = new CasePicker(fields);
        Composite counts = fields.row("&Threads:", 3);
        threads = fields.text(counts, "");
        ranks = fields.text(counts, "Ran&ks:", "1, without MPI");
        ranks.setToolTipText("With more than 1, mpirun shares the run among so many processes on this machine.");
        folder = picker.addFolder("A new one beside the case");
        overwrite = fields.check("&Overwrite an earlier run's results in this folder");
        fields.remark("&Variables (click in the last column to give a number or formula):");
        variables = new VariableTable(fields.body(), "For this launch", fields::changed);
        List.of(ranks, folder).forEach(field -> field.addListener(SWT.Modify, event -> explain()));
    }

    @Override
    public Control control() {
        return fields.body();
    }

    @Override
    public LaunchSettings settings() {
        return new LaunchSettings(
                picker.caseFile(),
                picker.run(),
                picker.steps(),
                threads.getText(),
                ranks.getText(),
                variables.overrides(),
                folder.getText(),
                overwrite.getSelection());
    }

    @Override
    public void show(ILaunchConfiguration configuration) throws CoreException {
        LaunchSettings settings = LaunchSettings.of(configuration);
        fields.fill(() -> {
            picker.show(settings);
            threads.setText(settings.threads());
            ranks.setText(settings.ranks());
            variables.setOverrides(settings.variables());
            folder.setText(settings.folder());
            overwrite.setSelection(settings.overwrite());
        });
        explain();
    }

    @Override
    public void offer(CaseOutline outline) {
        if (picker.offer(outline)) {
            variables.setVariables(outline.variables());
        }
    }

    private void explain() {
        threads.setMessage(
                Count.THREADS.read(ranks.getText().strip()).orElse(1) > 1
                        ? "Each rank's share of the cores"
                        : "One for each core: " + Runtime.getRuntime().availableProcessors());
        overwrite.setEnabled(!folder.getText().isBlank());
    }
}
