package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.whitneypic.render.chart.Interval;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;
import org.whitneypic.results.Frame;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.views.diagnostics.ChartPane;
import org.whitneypic.views.diagnostics.Legend;
import org.whitneypic.workbench.Ids;

/** The Diagnostics view on runs of the plasma ball. */
@InWorkbench
class DiagnosticsViewTest {
    private static final String SHORT = "steps=\"400\" diagnosticsEvery=\"10\" snapshotEvery=\"200\"";
    private static final String ENDLESS = "steps=\"100000000\" diagnosticsEvery=\"10\"";

    private Composite view;
    private ChartPane pane;

    @Test
    void everyChartOfAReopenedRunShowsItsResults() throws Exception {
        Run live = finish(launch(SHORT, UnaryOperator.identity()));
        Path folder = live.folder().orElseThrow();
        Runs.shared().forget(live);
        awaitMessage("Run a case");
        Runs.shared().choose(Runs.shared().discover(folder));
        Ui.waitUntil("all rows are shown", () -> rowsShown() == 41);
        Plot energies = pane.plot().orElseThrow();
        assertArrayEquals(
                new StoredRun(folder).diagnostics().column("kinetic_energy"),
                energies.series().get(2).y());
        assertEquals(List.of("electric", "magnetic", "kinetic", "total"), drawn());
        assertEquals("Time (ns)", chart().getAxisSet().getXAxis(0).getTitle().getText());
        assertTrue(energies.y().isLog(), "the ball's field is faint beside its particles");
        Widgets.click(Widgets.item(area().getMenu(), "Log Scale"));
        Ui.waitUntil("the scale is linear", () -> !window().y().axis().isLog());
        assertEquals(
                "Energy (aJ/m)", chart().getAxisSet().getYAxis(0).getTitle().getText());

        assertTrue(choose("Residuals", "Residuals").y().isLog());
        assertEquals(
                4000,
                choose("Particle counts", "Particle counts").series().getFirst().y()[40]);
        assertEquals("C/m", choose("Boundary charge", "Charge").y().unit());
        assertEquals("A/m", choose("Boundary current", "Current").y().unit());
        assertEquals(List.of("wall"), drawn());
        choose("Probe", "E at rim");
        Widgets.select(list("Field"), "B");
        assertArrayEquals(
                new StoredRun(folder).diagnostics().column("rim.bz"),
                await("B at rim").series().getLast().y());
        assertEquals(
                "Bz", choose("Probe spectrum", "Spectrum").peak().orElseThrow().series());
        assertEquals(
                4000, choose("Phase space", "Phase space").series().getFirst().size());
        Widgets.select(list("Vertical axis"), "vy");
        Ui.waitUntil(
                "vy is shown", () -> pane.plot().orElseThrow().y().quantity().equals("vy"));
        choose("Energy distribution", "Energy distribution");
        assertEquals(List.of("electron"), drawn());
    }

    @Test
    void aZoomStaysWhileTheRunGoesOnUntilItIsReset() throws Exception {
        launch(ENDLESS, UnaryOperator.identity());
        awaitMoreRows();
        Point size = area().getSize();
        mouse(area(), SWT.MouseDown, size.x / 4, 20);
        mouse(area(), SWT.MouseMove, size.x / 2, 22);
        mouse(area(), SWT.MouseUp, size.x / 2, 22);
        Interval zoomed = window().x().places();
        assertEquals(2, zoomed.high() / zoomed.low(), 0.05);
        awaitMoreRows();
        assertEquals(zoomed, window().x().places());
        mouse(area(), SWT.MouseVerticalWheel, size.x / 2, 20);
        assertEquals(0.8, window().x().places().span() / zoomed.span(), 1e-9);
        Widgets.click(Widgets.tool(Ui.window().getShell(), "Reset Zoom"));
        assertEquals(new Interval(0, latestTime()), window().x().places());
    }

    @Test
    void theLegendHidesSeriesAndThePointerReadsWhatIsLeft() throws Exception {
        finish(launch(SHORT, UnaryOperator.identity()));
        choose("Particle counts", "Particle counts");
        Legend legend = pane.legend();
        int x = IntStream.range(0, legend.getSize().x)
                .filter(column -> legend.nameAt(column, 5).equals(Optional.of("electron")))
                .findFirst()
                .orElseThrow();
        mouse(legend, SWT.MouseDown, x, 5);
        assertEquals(List.of("ion"), drawn());
        Point middle = chart().getSeriesSet().getSeries()[0].getPixelCoordinates(20);
        mouse(area(), SWT.MouseMove, middle.x, middle.y + 3);
        assertEquals(Optional.of("ion: 2 ns, 4000"), pane.readout());
        Widgets.click(Widgets.item(area().getMenu(), "electron"));
        assertEquals(List.of("electron", "ion"), drawn());
        Widgets.click(Widgets.item(area().getMenu(), "Log Scale"));
        Ui.waitUntil("the scale is logarithmic", () -> window().y().axis().isLog());
    }

    @Test
    void theShownFrameIsMarkedAndItsParticlesAreChartedAndPrinted() throws Exception {
        Run run = finish(launch(SHORT, UnaryOperator.identity()));
        Ui.waitUntil("the frames are known", () -> run.frames().size() == 3);
        Frame frame = run.frames().get(1);
        run.show(frame);
        Ui.waitUntil("the frame is marked", () -> pane.marker().equals(Optional.of(frame.time())));
        choose("Phase space", "Phase space");
        Ui.waitUntil(
                "the frame is charted", () -> pane.plot().orElseThrow().remark().equals("t = 2 ns"));
        Point size = chart().getSize();
        ImageData picture = pane.picture(run.name()).orElseThrow();
        long blue = IntStream.range(0, picture.width * picture.height)
                .mapToObj(i -> picture.palette.getRGB(picture.getPixel(i % picture.width, i / picture.width)))
                .filter(rgb -> rgb.blue > rgb.red + 50)
                .count();
        assertTrue(blue > 4000, blue + " pixels have the electrons' colour");
        assertEquals(size, chart().getSize());
    }

    @Test
    void aComparedRunIsOverlaidUnderItsNameUntilItIsForgotten() throws Exception {
        Run live = finish(launch("steps=\"20\" diagnosticsEvery=\"10\"", UnaryOperator.identity()));
        Path folder = live.folder().orElseThrow();
        Runs.shared().forget(live);
        Ui.execute("org.whitneypic.launch.run");
        Run chosen = finish(Ui.waitFor("a second run", Runs.shared()::chosen));
        Run other = Runs.shared().discover(folder);
        choose("Particle counts", "Particle counts");
        assertFalse(
                Widgets.item(area().getMenu(), "Compare With", chosen.name()).isEnabled());
        Widgets.click(Widgets.item(area().getMenu(), "Compare With", other.name()));
        List<String> names = Stream.of(chosen, other)
                .flatMap(run -> Stream.of("electron · " + run.name(), "ion · " + run.name()))
                .toList();
        Ui.waitUntil("both runs are drawn", () -> drawn().equals(names));
        ILineSeries<?> last = (ILineSeries<?>) chart().getSeriesSet().getSeries()[3];
        assertEquals(LineStyle.DASH, last.getLineStyle());
        Point middle = last.getPixelCoordinates(1);
        mouse(area(), SWT.MouseMove, middle.x, middle.y + 3);
        assertEquals(Optional.of(names.getLast() + ": 100 ps, 4000"), pane.readout());
        Widgets.select(list("Chart"), "Phase space");
        Ui.waitUntil(
                "both clouds are drawn", () -> await("Phase space").series().size() == 4);
        choose("Particle counts", "Particle counts");
        Runs.shared().forget(other);
        Ui.waitUntil("one run is left", () -> drawn().equals(List.of("electron", "ion")));
    }

    @Test
    void whatARunLacksIsExplained() throws Exception {
        finish(launch("steps=\"20\" formats=\"\"", text -> text.replaceAll("<(probe|boundary) .*/>", "")));
        Widgets.select(list("Chart"), "Probe spectrum");
        awaitMessage("no probes");
        assertFalse(Widgets.tool(Ui.window().getShell(), "Export CSV").isEnabled());
        Widgets.select(list("Chart"), "Boundary current");
        awaitMessage("no boundary");
    }

    @Test
    @Tag("long")
    void aHiddenViewRestsAndCatchesUpWhenItIsShown() throws Exception {
        launch(ENDLESS, UnaryOperator.identity());
        awaitMoreRows();
        IWorkbenchPage page = Ui.page();
        page.showView(Ids.RUNS);
        IWorkbenchPartReference other = page.getActivePartReference();
        page.setPartState(other, IWorkbenchPage.STATE_MAXIMIZED);
        Ui.waitUntil("the view is hidden", () -> !page.isPartVisible(page.findView(Ids.DIAGNOSTICS)));
        Ui.pause(Duration.ofMillis(300));
        double before = latestTime();
        Ui.pause(Duration.ofMillis(1500));
        assertEquals(before, latestTime());
        page.setPartState(other, IWorkbenchPage.STATE_RESTORED);
        Ui.waitUntil("the view has caught up", () -> latestTime() > before);
    }

    private Run launch(String settings, UnaryOperator<String> change) throws Exception {
        Cases.open(Cases.example(
                "plasma-ball",
                text -> change.apply(text)
                        .replaceAll("<run .*/>", "<run name=\"test\" timeStep=\"1e-11\" " + settings + "/>")));
        Ui.execute("org.whitneypic.launch.run");
        Run run = Ui.waitFor("a run", Runs.shared()::chosen);
        view = Ui.showView(Ids.DIAGNOSTICS);
        pane = Widgets.find(view, ChartPane.class);
        Widgets.select(list("Chart"), "Energies");
        await("Energies");
        return run;
    }

    private Run finish(Run run) {
        Ui.waitUntil("the run has finished", () -> run.state() == RunState.FINISHED);
        Ui.waitUntil(
                "all rows are shown",
                () -> rowsShown() == run.history().overview().size());
        return run;
    }

    private Plot choose(String kind, String title) {
        Widgets.select(list("Chart"), kind);
        return await(title);
    }

    private Plot await(String title) {
        return Ui.waitFor(title, () -> pane.plot().filter(plot -> plot.title().startsWith(title)));
    }

    private void awaitMessage(String words) {
        Ui.waitFor(words, () -> pane.message().filter(message -> message.contains(words)));
    }

    private void awaitMoreRows() {
        double before = latestTime();
        Ui.waitUntil("the chart has grown", () -> latestTime() > before);
    }

    private int rowsShown() {
        return pane.plot().map(plot -> plot.series().getFirst().size()).orElse(0);
    }

    private double latestTime() {
        Series first = pane.plot().orElseThrow().series().getFirst();
        return first.x()[first.size() - 1];
    }

    private List<String> drawn() {
        return Arrays.stream(chart().getSeriesSet().getSeries())
                .map(ISeries::getDescription)
                .toList();
    }

    private Window window() {
        return pane.window().orElseThrow();
    }

    private Combo list(String tip) {
        return Widgets.find(view, Combo.class, combo -> tip.equals(combo.getToolTipText()));
    }

    private Chart chart() {
        return Widgets.find(view, Chart.class);
    }

    private Control area() {
        return chart().getPlotArea().getControl();
    }

    private static void mouse(Control control, int type, int x, int y) {
        var event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = 1;
        Widgets.send(control, type, event);
    }
}
