package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Area;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.ColourMap;
import org.whitneypic.render.Colouring;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Range;
import org.whitneypic.render.Theme;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.ui.Exports;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.ui.Themes;
import org.whitneypic.workbench.Ids;

/** The Fields view, on the cyclotron: an electron that circles (0.5, 0.5) at a distance of 0.25 m. */
@InWorkbench
class FieldsViewTest {
    private Composite view;
    private MeshCanvas canvas;

    @Test
    void followsALiveRunOnlyWhileItIsVisible() throws Exception {
        open();
        Ui.waitUntil(
                "the view says how to get a picture", () -> canvas.message().contains("press Run"));
        Run run = launch(2_000_000_000L, 1_000_000_000L);
        long first = step(await(figure -> step(figure) > 0));
        await(figure -> step(figure) > first);
        Widgets.click(Widgets.tool(Ui.window().getShell(), "Pause"));
        Ui.waitUntil("the run stands", () -> run.progress().left().isEmpty());
        long paused = step(await(figure -> step(figure) == run.progress().step()));
        run.controls().orElseThrow().step();
        await(figure -> step(figure) == paused + 1);

        assertFalse(Widgets.button(view, "Go Live").isEnabled());
        run.show(Ui.waitFor("a snapshot", () -> run.frames().stream().findFirst()));
        await(figure -> step(figure) == 0);
        Widgets.click(Widgets.button(view, "Go Live"));
        await(figure -> step(figure) == paused + 1);

        Ui.page().hideView(Ui.page().findViewReference(Ids.DIAGNOSTICS));
        Ui.page().toggleZoom(Ui.page().getReference(Ui.page().showView(Ids.RUNS)));
        Ui.waitUntil("the view is out of sight", () -> !canvas.isVisible());
        run.controls().orElseThrow().step();
        Ui.pause(Duration.ofMillis(400));
        assertEquals(paused + 1, run.picture().orElseThrow().step());
        Ui.page().toggleZoom(Ui.page().getActivePartReference());
        await(figure -> step(figure) == paused + 2);
    }

    @Test
    void slidesAndPlaysThroughAStoredRunWithTheElectronOnItsOrbit(@TempDir Path folder) throws Exception {
        Run run = finished();
        Runs.shared().forget(run);
        Ui.waitUntil("the picture is gone", () -> canvas.figure().isEmpty());
        Runs.shared().choose(Runs.shared().discover(run.folder().orElseThrow()));
        await(figure -> step(figure) == 40 && electrons(figure).earlier().size() == 10);

        Scale slider = Widgets.find(view, Scale.class);
        slider.setSelection(7);
        Widgets.send(slider, SWT.Selection, new Event());
        Figure seventh = await(figure -> step(figure) == 28);
        assertEquals("t = 2.8 ns", seventh.scene().caption());
        assertEquals(7, electrons(seventh).earlier().size());

        Path file = folder.resolve("fields.png");
        Job writing = Exports.write(
                canvas.getShell(), file, Exports.png(canvas.capture().orElseThrow()));
        Ui.waitUntil("the file is written", () -> writing.getResult() != null);
        ImageData image = new ImageData(file.toString());
        assertEquals(canvas.getSize(), new Point(image.width, image.height));
        double angle = 28 * 0.04; // qB/m is 4e8 rad/s
        Point electron = canvas.locate(new Vec3(0.5 + 0.25 * Math.cos(angle), 0.5 + 0.25 * Math.sin(angle), 0));
        assertEquals(
                Themes.colour(Theme.DARK.series(0)).getRGB(),
                image.palette.getRGB(image.getPixel(electron.x, electron.y)));

        Widgets.click(Widgets.tool(view, "Play"));
        await(figure -> step(figure) == 40);
        Widgets.tool(view, "Play");
        assertEquals(10, slider.getSelection());
        assertFalse(Widgets.button(view, "Go Live").isEnabled());
    }

    @Test
    void controlsChangeWhatIsDrawn() throws Exception {
        Run run = finished();
        assertEquals("Charge density ρ", Widgets.find(view, Combo.class).getText());
        Figure charge = await(figure -> colouring(figure).quantity().symbol().equals("ρ"));
        double most = Arrays.stream(colouring(charge).fields().chargeDensity())
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertEquals(new Range(-most, most), range(charge));
        assertEquals(
                ColourMap.suiting(true, charge.theme()),
                charge.scale().orElseThrow().map());

        ToolItem lock = Widgets.tool(view, "Lock");
        Widgets.click(lock);
        run.show(run.frames().get(1));
        assertEquals(range(charge), range(await(figure -> step(figure) == 4)));
        Widgets.click(lock);
        await(figure -> range(figure).high() < most);

        Ui.inDialog("Range of ρ", () -> choose("Colour Map", "Set Range"), dialog -> {
            Widgets.type(Widgets.labelled(dialog, Text.class, "From"), "1");
            assertFalse(Widgets.button(dialog, "OK").isEnabled());
            Widgets.type(Widgets.labelled(dialog, Text.class, "To"), "2.5e3");
            Widgets.click(Widgets.button(dialog, "OK"));
        });
        await(figure -> range(figure).equals(new Range(1, 2500)));
        assertTrue(lock.getSelection());
        Widgets.select(Widgets.find(view, Combo.class), "Magnetic field");
        assertFalse(lock.getSelection());

        Widgets.click(Widgets.tool(view, "Logarithmic"));
        await(figure -> range(figure).low() > 0);
        choose("Colour Map", "Lagoon");
        await(figure -> figure.scale().orElseThrow().map() == ColourMap.LAGOON);
        choose("Arrows", "Electric");
        await(figure -> figure.scene().arrows().isPresent());
        choose("Particles", "electron");
        Area entry =
                await(figure -> !electrons(figure).shown()).layout().legend().getFirst();
        Point legend = new Point(entry.x() + 4, entry.y() + 4);
        mouse(SWT.MouseDown, legend, 1);
        mouse(SWT.MouseUp, legend, 1);
        await(figure -> electrons(figure).shown());

        for (Composite bar : Widgets.all(view, Composite.class)) {
            assertTrue(bar.getParent() != view || bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= 450, bar + " fits");
        }
    }

    @Test
    void thePointerZoomsPansFitsAndReadsTheField() throws Exception {
        finished();
        Vec3 place = new Vec3(0.3, 0.6, 0);
        Point fitted = canvas.locate(place);
        Widgets.select(Widgets.find(view, Combo.class), "Electric field");
        Figure whole = await(figure -> colouring(figure).quantity().symbol().equals("|E|"));
        mouse(SWT.MouseMove, fitted, 0);
        int cell = whole.pick(fitted.x + 0.5, fitted.y + 0.5).orElseThrow().cell();
        double[] e = colouring(whole).fields().electric();
        double strength = new Vec3(e[3 * cell], e[3 * cell + 1], e[3 * cell + 2]).norm();
        assertNotEquals(0, strength);
        Widgets.find(
                view, Label.class, label -> label.getText().startsWith("|E| = " + Numbers.quantity(strength, "V/m")));

        mouse(SWT.MouseVerticalWheel, fitted, 3);
        Figure close =
                await(figure -> figure.viewport().density() > whole.viewport().density());
        assertEquals(
                0,
                close.viewport().place(fitted.x, fitted.y).minus(place).norm(),
                whole.viewport().metres(2));

        Point before = canvas.locate(place);
        Point dragged = new Point(before.x + 40, before.y - 25);
        mouse(SWT.MouseDown, before, 1);
        mouse(SWT.MouseMove, dragged, 0);
        mouse(SWT.MouseUp, dragged, 1);
        await(_ -> canvas.locate(place).equals(dragged));

        Widgets.click(Widgets.item(canvas.getMenu(), "Fit"));
        await(figure -> figure.viewport().equals(whole.viewport()));
    }

    private void open() throws Exception {
        view = Ui.showView(Ids.FIELDS);
        canvas = Widgets.find(view, MeshCanvas.class);
    }

    private Run launch(long steps, long snapshotEvery) throws Exception {
        String only = "<run name=\"test\" steps=\"" + steps + "\" timeStep=\"1e-10\" pusher=\"classical\""
                + " diagnosticsEvery=\"10000\" snapshotEvery=\"" + snapshotEvery + "\"/></pic:Case>";
        Cases.open(Cases.example("cyclotron", text -> text.replaceAll("(?s)<run .*", only)));
        Ui.execute("org.whitneypic.launch.run");
        Run run = Ui.waitFor("a run", Runs.shared()::chosen);
        open();
        return run;
    }

    private Run finished() throws Exception {
        Run run = launch(40, 4);
        Ui.waitUntil(
                "the run has ended",
                () -> run.state() == RunState.FINISHED && run.frames().size() == 11);
        await(figure -> step(figure) == 40 && electrons(figure).earlier().size() >= 10);
        return run;
    }

    private Figure await(Predicate<Figure> wanted) {
        return Ui.waitFor("the picture", () -> canvas.figure().filter(wanted));
    }

    /** Opens a tool's menu, and chooses from it. */
    private void choose(String tool, String item) {
        Menu[] opened = new Menu[1];
        Listener spy = event -> {
            if (event.widget instanceof Menu menu) {
                opened[0] = menu;
            }
        };
        canvas.getDisplay().addFilter(SWT.Show, spy);
        try {
            Widgets.click(Widgets.tool(view, tool));
            Menu menu = Ui.waitFor("the menu " + tool, () -> Optional.ofNullable(opened[0]));
            menu.setVisible(false);
            Widgets.click(Widgets.item(menu, item));
        } finally {
            canvas.getDisplay().removeFilter(SWT.Show, spy);
        }
    }

    /** The number is a button's, or the wheel's count. */
    private void mouse(int type, Point at, int number) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = number;
        event.count = number;
        canvas.notifyListeners(type, event);
    }

    private static Colouring colouring(Figure figure) {
        return figure.scene().colouring().orElseThrow();
    }

    private static long step(Figure figure) {
        return colouring(figure).fields().step();
    }

    private static Range range(Figure figure) {
        return figure.scale().orElseThrow().range();
    }

    private static Cloud electrons(Figure figure) {
        return figure.scene().clouds().getFirst();
    }
}
