package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.whitneypic.runs.Run;
import org.whitneypic.views.diagnostics.ChartPane;
import org.whitneypic.workbench.Ids;

/** Sweeps, from their launch configuration to a point's run. */
@InWorkbench
class SweepViewTest {
    @Test
    void aSweepPlotsItsResultAndLeadsToEachPointsRun() throws Exception {
        Composite editor = Ui.contentOf(Cases.open(Launching.cyclotron(20)));
        Ui.inDialog("Run Configurations", () -> Widgets.click(Widgets.button(editor, "Sweep")), dialog -> {
            Launching.awaitRefusal(dialog, "several values");
            Text speeds = Launching.cellOf(dialog, 1);
            Widgets.type(speeds, "1e5:4e5");
            Launching.awaitRefusal(dialog, "is no range");
            Widgets.type(speeds, "1e5:4e5:3:log");
            assertTrue(Launching.labels(dialog).contains("3 points: speed = 100000, 200000, 400000"));
            Widgets.labelled(dialog, Combo.class, "of").setText("kinetic_energy");
            Widgets.click(dialog.getDefaultButton());
        });
        Composite view = awaitStanding("3 finished");
        double[] energies = Widgets.find(view, ChartPane.class)
                .plot()
                .orElseThrow()
                .series()
                .getFirst()
                .y();
        assertEquals(16, energies[2] / energies[0], 0.01, "the energy goes as the square of the speed");
        Run run = Launching.start(
                () -> Launching.enter(Widgets.find(view, Table.class).getItem(1)));
        assertEquals(Map.of("speed", "200000"), run.origin().overrides());
        Ui.waitUntil(
                "Fields is in sight", () -> Ui.page().isPartVisible(Ui.page().findView(Ids.FIELDS)));
    }

    @Test
    void aSlurmSweepWaitsAndItsPointsCanBeRunAndStoppedHere() throws Exception {
        IFile file = Launching.cyclotron(Launching.ENDLESS);
        Cases.open(file);
        Ui.inDialog("Run Configurations", () -> Widgets.menu("Run", "Sweep"), dialog -> {
            Widgets.type(Launching.cellOf(dialog, 1), "1e5, 2e5");
            Widgets.select(Widgets.labelled(dialog, Combo.class, "Action"), "Write Slurm");
            Widgets.click(dialog.getDefaultButton());
        });
        awaitStanding("2 waiting. The script.*");
        assertTrue(Files.readString(file.getLocation().toPath().resolveSibling("cyclotron.sweep/sweep.sbatch"))
                .contains("--array=1-2"));
        Launching.console("sbatch");
        Tree explorer = Widgets.find(Ui.showView(IPageLayout.ID_PROJECT_EXPLORER), Tree.class);
        Widgets.select(Widgets.node(explorer, "cyclotron", "cyclotron.sweep"));
        Widgets.click(Widgets.item(explorer.getMenu(), "Collect and Show Sweep"));
        Table points = Widgets.find(awaitStanding("2 waiting"), Table.class);
        Widgets.click(Launching.tool("Run the Unfinished"));
        Ui.waitUntil("a point runs", () -> "running".equals(points.getItem(0).getText()));
        Widgets.click(Launching.tool("Stop the Sweep"));
        awaitStanding("\\d unfinished.*");
        Widgets.click(Launching.tool("Collect"));
        Launching.console("--collect");
        awaitStanding("\\d unfinished.*");
        Widgets.click(Widgets.item(points.getMenu(), "Open Slurm Script"));
        assertEquals("sweep.sbatch", Ui.page().getActiveEditor().getTitle());
    }

    /** The Sweep view, once its first line is this pattern. */
    private static Composite awaitStanding(String pattern) {
        Composite view = Ui.contentOf(
                Ui.waitFor("the Sweep view", () -> Optional.ofNullable(Ui.page().findView(Ids.SWEEP))));
        Widgets.find(view, Label.class, label -> label.getText().matches("cyclotron.sweep: " + pattern));
        return view;
    }
}
