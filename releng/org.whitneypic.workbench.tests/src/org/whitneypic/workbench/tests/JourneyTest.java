package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.workbench.Ids;

/** A new user's whole way, from an example to the results of a run that is opened again. */
@InWorkbench
class JourneyTest {
    @Test
    void anExampleIsEditedRunWatchedStoppedAndReopened() throws Exception {
        OpenCase open = createExample();
        edit(open);
        Run run = Launching.start(() -> Widgets.click(Widgets.button(open.content(), "Run")));
        watch();
        pauseAndStop(run);
        reopen(run);
    }

    private static OpenCase createExample() throws Exception {
        Cases.newExample("Plasma ball");
        return OpenCase.of(Cases.awaitEditor("plasma-ball.wpic"));
    }

    /** Leaves a saved case that differs from the example in one value, so that its run outlasts the test. */
    private static void edit(OpenCase open) throws Exception {
        String example = open.stored();
        Widgets.select(Widgets.node(open.tree(), "Runs", "paper"));
        Widgets.type(steps(open), "5");
        assertTrue(open.editor().isDirty());
        Widgets.menu("Edit", "Undo");
        assertEquals("60000", steps(open).getText());
        assertFalse(open.editor().isDirty());

        Widgets.type(steps(open), "many");
        OpenCase.awaitMarker(open.file(), "many");
        Widgets.type(steps(open), "1e9");
        OpenCase.awaitNoMarker(open.file());

        Widgets.menu("File", "Save");
        Ui.waitUntil("the case is saved", () -> !open.editor().isDirty());
        assertEquals(example.replace("steps=\"60000\"", "steps=\"1e9\""), open.stored());
    }

    private static void watch() {
        MeshCanvas canvas = Widgets.find(view(Ids.FIELDS), MeshCanvas.class);
        byte[] first = Ui.waitFor("a picture", canvas::capture).data;
        Ui.waitUntil(
                "the picture changes",
                () -> !Arrays.equals(first, canvas.capture().orElseThrow().data));
        Ui.waitUntil("a chart", () -> points() > 0);
        int points = points();
        Ui.waitUntil("the chart grows", () -> points() > points);
    }

    private static void pauseAndStop(Run run) throws Exception {
        Launching.control("Pause", run, RunState.PAUSED);
        Ui.waitUntil("the picture has caught up", () -> {
            long step = run.progress().step();
            Ui.pause(Duration.ofMillis(300));
            return step == run.progress().step() && shows("step " + step + " ");
        });
        long held = run.progress().step();
        Launching.row("plasma-ball.run-1", "Paused", "step " + held);
        Launching.control("End", run, RunState.STOPPED);
        assertEquals(
                held,
                new StoredRun(run.folder().orElseThrow()).summary().outcome().steps());
    }

    /** A new Runs view finds the folder, as it does after a restart. */
    private static void reopen(Run run) throws Exception {
        Path folder = run.folder().orElseThrow();
        Launching.choose(Launching.row("plasma-ball.run-1", "Stopped"), "Remove from List");
        MeshCanvas canvas = Widgets.find(view(Ids.FIELDS), MeshCanvas.class);
        Ui.waitUntil("the picture is gone", () -> canvas.figure().isEmpty());
        Ui.page().hideView(Ui.page().findView(Ids.RUNS));

        Widgets.select(Launching.row("plasma-ball.run-1", "Stopped"));
        assertEquals(folder, Runs.shared().chosen().flatMap(Run::folder).orElseThrow());
        Ui.waitUntil(
                "the last step is shown",
                () -> canvas.figure().isPresent()
                        && shows("step " + run.progress().step() + " "));
        int rows = new StoredRun(folder).diagnostics().column("time").length;
        Ui.waitUntil("the chart has every stored row", () -> points() == rows);
    }

    private static Text steps(OpenCase open) {
        return Widgets.labelled(open.content(), Text.class, "Steps");
    }

    private static boolean shows(String words) {
        return Widgets.all(view(Ids.FIELDS), Label.class).stream()
                .anyMatch(label -> label.getText().contains(words));
    }

    private static int points() {
        return Widgets.all(view(Ids.DIAGNOSTICS), Chart.class).stream()
                .flatMap(chart -> Arrays.stream(chart.getSeriesSet().getSeries()))
                .mapToInt(series -> series.getYSeries().length)
                .max()
                .orElse(0);
    }

    /** A view that the launch has brought forward. */
    private static Composite view(String id) {
        Ui.waitUntil(
                id + " is in sight", () -> Ui.page().isPartVisible(Ui.page().findView(id)));
        return Ui.contentOf(Ui.page().findView(id));
    }
}
