package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Highlight;
import org.whitneypic.render.Scene;
import org.whitneypic.ui.MeshCanvas;

/** The Design page's canvas, worked with the mouse and the keys. Places are in millimetres. */
record Sheet(OpenCase open) {

    /** Opens a case with these elements in it. */
    static Sheet of(String elements) throws Exception {
        return new Sheet(OpenCase.cyclotron(_ -> """
                <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  %s
                  <run name="default" physics="electrostatic" steps="20" timeStep="1e-11"/>
                </pic:Case>
                """.formatted(elements)));
    }

    MeshCanvas canvas() {
        return Widgets.find(
                open.content(),
                MeshCanvas.class,
                canvas -> canvas.isSettled() && canvas.figure().isPresent());
    }

    Figure figure() {
        return canvas().figure().orElseThrow();
    }

    void tool(String words) {
        Widgets.click(Widgets.tool(open.content(), words));
    }

    void mouse(int type, Vec3 place, int keys) {
        MeshCanvas canvas = canvas();
        Point spot = canvas.locate(place.times(1e-3));
        var event = new Event();
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = keys;
        event.x = spot.x;
        event.y = spot.y;
        Widgets.send(canvas, type, event);
    }

    void click(Vec3 place, int keys) {
        List.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseUp).forEach(type -> mouse(type, place, keys));
    }

    void click(double x, double y) {
        click(new Vec3(x, y, 0), 0);
    }

    /** Presses and moves, but does not let go. */
    void hold(double x, double y, double toX, double toY) {
        mouse(SWT.MouseDown, new Vec3(x, y, 0), 0);
        mouse(SWT.MouseMove, new Vec3(toX, toY, 0), SWT.BUTTON1);
    }

    void drag(double x, double y, double toX, double toY) {
        hold(x, y, toX, toY);
        mouse(SWT.MouseUp, new Vec3(toX, toY, 0), SWT.BUTTON1);
    }

    /** Presses a key, and says whether the workbench may act on it as well. */
    boolean key(char character) {
        var event = new Event();
        event.character = character;
        Widgets.send(canvas(), SWT.KeyDown, event);
        return event.doit;
    }

    /** Types into the field that a click has opened, and presses Enter. */
    void name(String name) {
        Text field = Widgets.find(canvas(), Text.class);
        Widgets.type(field, name);
        Widgets.send(field, SWT.DefaultSelection, new Event());
    }

    void undo() throws Exception {
        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    String text() {
        return open.xml().getText();
    }

    void assertHas(String... parts) {
        for (String part : parts) {
            assertTrue(text().contains(part), part + " in " + text());
        }
    }

    void awaitWords(String words) {
        open.awaitNotice(words);
    }

    /** Waits until the canvas shows a mesh of this area in mm². */
    void awaitArea(double area, double tolerance) {
        Ui.waitUntil("a mesh of " + area, () -> Math.abs(figure().scene().mesh().measure() * 1e6 - area) <= tolerance);
    }

    /** Waits until the picture has a strong mark of this length or area, in millimetres. */
    void awaitMarked(double measure) {
        Ui.waitUntil("a mark of " + measure, () -> {
            Scene scene = figure().scene();
            double scale = Math.pow(1e3, scene.mesh().dimension() - 1);
            return scene.highlights().stream()
                    .anyMatch(mark -> mark.strong()
                            && mark.shape() instanceof Highlight.Members(Group group)
                            && Math.abs(scale
                                                    * group.members()
                                                            .mapToDouble(scene.mesh()::facetMeasure)
                                                            .sum()
                                            - measure)
                                    < 1e-9);
        });
    }
}
