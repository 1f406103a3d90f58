package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Cut;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Highlight;
import org.whitneypic.render.Orientation;
import org.whitneypic.ui.CameraBar;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.workbench.Ids;

/** Turning, cutting and stretching meshes. The pillbox has a radius of 0.1 m, and reaches from z = 0 to 0.08 m. */
@InWorkbench
class CameraTest {
    private MeshCanvas canvas;

    @Test
    void aRunOnTetrahedraIsCutTurnedAndRead() throws Exception {
        Cases.open(Cases.example("pillbox-cavity", text -> text.replaceAll("steps=\"\\d+\"", "steps=\"4\"")));
        Ui.execute("org.whitneypic.launch.run");
        Composite view = Ui.showView(Ids.FIELDS);
        canvas = Widgets.find(view, MeshCanvas.class);
        Figure first = await(figure -> figure.cutLevel().isPresent());
        assertEquals(0.04, first.cutLevel().orElseThrow(), 1e-6);

        CameraBar bar = Widgets.find(view, CameraBar.class);
        Scale slider = Widgets.find(bar, Scale.class);
        slider.setSelection(slider.getMaximum() / 4);
        Widgets.send(slider, SWT.Selection, new Event());
        await(figure -> Math.abs(figure.cutLevel().orElseThrow() - 0.02) < 1e-6);
        mouse(SWT.MouseMove, canvas.locate(new Vec3(0, 0, 0.02)));
        Widgets.find(view, Label.class, label -> label.getText().matches("\\|E\\| = .*V/m at .* z = 20(\\.0+)? mm"));

        Vec3 near = first.camera()
                .centre()
                .plus(first.camera().orientation().towardsViewer().times(0.05));
        Point from = canvas.locate(near);
        mouse(SWT.MouseDown, from);
        mouse(SWT.MouseMove, new Point(from.x + 40, from.y));
        mouse(SWT.MouseUp, new Point(from.x + 40, from.y));
        Figure turned = await(
                figure -> !figure.camera().orientation().equals(first.camera().orientation()));
        assertTrue(canvas.locate(near).x > from.x);
        assertEquals(first.camera().centre(), turned.camera().centre());

        Widgets.click(Widgets.item(canvas.getMenu(), "View Along x"));
        await(figure -> figure.camera().orientation().equals(Orientation.along(0)));
        Combo across = Widgets.find(bar, Combo.class);
        assertEquals("Cut across x", across.getText());
        Widgets.select(across, "No cut");
        await(figure -> figure.camera().cut().across() == Cut.Across.NOTHING);
    }

    @Test
    void aClickAmongTetrahedraSelectsTheProbeOrTheWallThere() throws Exception {
        OpenCase open = OpenCase.of(Cases.example("pillbox-cavity"));
        canvas = Widgets.find(open.content(), MeshCanvas.class);
        await(figure -> !figure.scene().highlights().isEmpty());
        click(new Vec3(0.075, 0, 0.04));
        await(figure -> marks(figure, "side"));
        click(new Vec3(0, 0.06, 0));
        await(figure -> marks(figure, "back"));
    }

    @Test
    void aStripIsStretchedUntilTheUserSaysNo() throws Exception {
        OpenCase open = OpenCase.of(Cases.example("pulse-on-glass"));
        canvas = Widgets.find(open.content(), MeshCanvas.class);
        await(figure -> figure.viewport().stretch() > 1);
        ToolItem stretch = Widgets.tool(open.content(), "Stretch");
        assertTrue(stretch.getSelection());
        Widgets.click(stretch);
        await(figure -> figure.viewport().stretch() == 1);
    }

    private static boolean marks(Figure figure, String label) {
        return figure.scene().highlights().stream()
                .filter(Highlight::strong)
                .anyMatch(each -> each.label().equals(label));
    }

    private Figure await(Predicate<Figure> wanted) {
        return Ui.waitFor("the picture", () -> canvas.figure().filter(wanted.and(_ -> canvas.isSettled())));
    }

    private void click(Vec3 place) {
        Point at = canvas.locate(place);
        mouse(SWT.MouseDown, at);
        mouse(SWT.MouseUp, at);
    }

    private void mouse(int type, Point at) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        canvas.notifyListeners(type, event);
    }
}
