package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;

/** Runs on two ranks, through the real mpirun and the built product. */
@InWorkbench
class RanksLaunchTest {
    @Test
    void ranksRefuseACaseWhoseEditsAreNotSaved() throws Exception {
        IEditorPart editor = Cases.open(Launching.cyclotron(1));
        Launching.configure(dialog -> {
            Widgets.type(Widgets.labelled(dialog, Text.class, "Ranks:"), "2");
            Widgets.click(Widgets.button(dialog, "Apply"));
        });
        Widgets.type(Widgets.labelled(Ui.contentOf(editor), Text.class, "Name"), "edited");
        Ui.inDialog(
                "Cannot Run",
                () -> Ui.inDialog("Save", Launching::pressRun, dialog -> {
                    Widgets.click(Widgets.button(dialog, "Deselect All"));
                    Widgets.click(dialog.getDefaultButton());
                }),
                dialog -> assertTrue(Launching.labels(dialog).contains("cyclotron.wpic has unsaved edits")));
        assertEquals(List.of(), Runs.shared().list());
    }

    @Test
    @Tag("long")
    void aRunOnRanksIsFollowedStoppedWithACheckpointAndResumed() throws Exception {
        Cases.open(Cases.example(
                "cyclotron", text -> text.replace("steps=\"1000000\"", "steps=\"" + Launching.ENDLESS + "\"")));
        Run run = Launching.start(() -> Launching.configure(dialog -> {
            Widgets.type(Widgets.labelled(dialog, Text.class, "Ranks:"), "0");
            Launching.awaitRefusal(dialog, "Ranks: ");
            Widgets.type(Widgets.labelled(dialog, Text.class, "Ranks:"), "2");
            Widgets.click(dialog.getDefaultButton());
        }));
        assertEquals(2, run.setup().ranks());
        Ui.waitUntil(
                "the first results are shown",
                () -> run.picture().isPresent() && !run.history().overview().isEmpty());
        assertFalse(Launching.tool("Pause the chosen").isEnabled());
        assertFalse(Launching.tool("Advance the chosen").isEnabled());
        Launching.control("End", run, RunState.STOPPED);
        long reached = run.progress().step();
        assertTrue(Launching.console("Stopped after " + reached + " of").contains("mpirun -np 2 "));
        Ui.waitUntil("the ranks have ended", () -> run.controls().isEmpty());

        Run resumed = Launching.start(() -> Launching.choose(Launching.row("run-1", "Stopped"), "Resume from"));
        assertEquals(2, resumed.setup().ranks());
        Launching.console("Resuming from step " + reached + " of");
        Launching.control("End", resumed, RunState.STOPPED);
        assertEquals(List.of(resumed), Runs.shared().list());
    }
}
