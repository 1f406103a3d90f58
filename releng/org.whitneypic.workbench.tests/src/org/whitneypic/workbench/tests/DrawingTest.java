package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Camera;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;

/** Drawing a geometry and picking facets on the Design page's canvas. */
@InWorkbench
class DrawingTest {

    private static final String EMPTY = "<mesh xsi:type=\"pic:Geometry\" unit=\"mm\"/>";

    @Test
    void aDrawnCoaxialDiodeHasTheEnergyOfItsCapacitanceAndEmits() throws Exception {
        Sheet sheet = Sheet.of("<mesh xsi:type=\"pic:MeshFile\" path=\"none.msh\" unit=\"mm\"/>");
        Composite page = sheet.open().content();
        Widgets.select(Widgets.node(sheet.open().tree(), "Mesh"));
        Widgets.select(Widgets.labelled(page, Combo.class, "Type"), "Geometry");
        sheet.tool("Give the Canvas");
        assertTrue(Widgets.all(page, Tree.class).stream().noneMatch(Tree::isVisible));
        Camera view = sheet.figure().camera();
        sheet.tool("Draw a Circle");
        sheet.drag(0.1, -0.1, 10.1, 0);
        sheet.tool("Draw a Circle");
        sheet.drag(0, 0, 0, 4);
        sheet.assertHas("radius=\"10\"", "role=\"hole\"", "radius=\"4\"");
        sheet.awaitArea(Math.PI * (100 - 16), 2);
        assertEquals(view, sheet.figure().camera());
        sheet.tool("Give the Canvas");

        electrode(sheet, -4, "cathode", "0");
        sheet.tool("Select and Drag");
        electrode(sheet, -10, "anode", "1000");
        Widgets.select(Widgets.node(sheet.open().tree(), "Species"));
        Widgets.click(Widgets.button(page, "Add electrons"));
        Widgets.click(Widgets.button(page, "Add space"));
        Widgets.select(Widgets.labelled(page, Combo.class, "Group"), "cathode");
        sheet.open().awaitStatus("Ready");
        Widgets.menu("File", "Save");
        Run run = Launching.await(Launching.start(Launching::pressRun), RunState.FINISHED);

        var table = new StoredRun(run.folder().orElseThrow()).diagnostics();
        double energy = Math.PI * 8.8541878e-12 * 1000 * 1000 / Math.log(10.0 / 4);
        assertEquals(energy, table.column("electric_energy")[0], 0.02 * energy);
        double[] electrons = table.column("electron.count");
        assertTrue(electrons[electrons.length - 1] > 0);
    }

    @Test
    void anOutlineTakesArcsAndEachGestureIsOneStepOfUndo() throws Exception {
        Sheet sheet = Sheet.of(EMPTY);
        sheet.tool("Give the Canvas");
        String blank = sheet.text();
        sheet.key('o');
        sheet.click(8, 8);
        sheet.key(SWT.ESC);
        sheet.click(-4, -4);
        sheet.click(4, -4);
        sheet.click(8, -8);
        sheet.key(SWT.BS);
        sheet.click(4, 4);
        sheet.click(new Vec3(0, 8, 0), SWT.MOD1);
        sheet.click(-4, 4);
        sheet.awaitWords("x = -4, y = 4 mm");
        assertEquals(blank, sheet.text());
        sheet.click(-4, -4);
        sheet.awaitArea(64 + 8 * Math.PI, 0.3);
        String drawn = sheet.text();

        sheet.hold(4, -4, 8, -8);
        sheet.key(SWT.ESC);
        sheet.mouse(SWT.MouseUp, new Vec3(8, -8, 0), SWT.BUTTON1);
        assertEquals(drawn, sheet.text());
        sheet.drag(0, 8, 0, 4);
        sheet.awaitArea(64, 1e-9);
        sheet.mouse(SWT.MouseDoubleClick, new Vec3(-2, -4, 0), 0);
        sheet.drag(-2, -4, -2, -8);
        sheet.awaitArea(80, 1e-9);
        assertFalse(sheet.key(SWT.DEL), "one key removes one point");
        sheet.awaitArea(64, 1e-9);
        for (int step = 0; step < 4; step++) {
            sheet.undo();
        }
        assertEquals(drawn, sheet.text());
        sheet.undo();
        assertFalse(sheet.open().editor().isDirty());
    }

    @Test
    void aDragChangesNumbersAndPlainVariablesButNeverAFormula() throws Exception {
        Sheet sheet = Sheet.of("""
                <variable name="w" value="8"/>
                <mesh xsi:type="pic:Geometry" unit="mm">
                  <rectangle from="-w, -8" to="w, 2 * 4"/>
                  <circle role="hole" centre="1.37 0.21" radius="w/4"/>
                </mesh>""");
        sheet.tool("Give the Canvas");
        sheet.tool("Select and Drag");
        String before = sheet.text();
        sheet.drag(3.37, 0.21, 5, 0);
        sheet.awaitWords("Locked where the formula w/4");
        assertEquals(before, sheet.text());
        sheet.drag(-8, 8, -6, 6);
        assertEquals(before.replace("value=\"8\"", "value=\"6\""), sheet.text());
        sheet.key('r');
        sheet.drag(1.4, 0.2, 4, 4);
        sheet.assertHas("from=\"1.37 0.21\" to=\"4 4\"");
        sheet.drag(3, 3, -5, -5);
        sheet.assertHas("from=\"-6.63 -7.79\" to=\"-4 -4\"");
    }

    @Test
    void shapesCanBeMendedOnTheCanvasWhileThereIsNoMesh() throws Exception {
        Sheet sheet = Sheet.of("""
                <mesh xsi:type="pic:Geometry" unit="mm">
                  <rectangle to="8 8"/>
                  <rectangle role="hole" from="-2 -2" to="10 10"/>
                </mesh>""");
        sheet.awaitWords("Mend the errors");
        sheet.tool("Give the Canvas");
        sheet.tool("Select and Drag");
        sheet.drag(10, 10, 4, 4);
        sheet.awaitArea(48, 1e-9);
    }

    @Test
    void pickedFacetsSpreadUpToTheAngleAndAreStoredByName() throws Exception {
        Sheet sheet = Sheet.of("<mesh xsi:type=\"pic:Geometry\" unit=\"mm\"><rectangle to=\"8 6\"/></mesh>");
        sheet.awaitArea(48, 1e-9);
        sheet.tool("Pick Boundary");
        sheet.mouse(SWT.MouseMove, new Vec3(3, 0, 0), 0);
        sheet.awaitMarked(8);
        assertFalse(sheet.open().editor().isDirty());
        sheet.click(3, 0);
        sheet.name("plates");
        sheet.click(new Vec3(0, 3, 0), SWT.MOD1);
        sheet.awaitMarked(14);
        sheet.click(new Vec3(7, 0, 0), SWT.MOD1);
        sheet.mouse(SWT.MouseExit, Vec3.ZERO, 0);
        sheet.awaitMarked(6);
        Widgets.type(Widgets.labelled(sheet.open().content(), Text.class, "Feature angle"), "90");
        sheet.awaitMarked(28);
        sheet.assertHas("<facetGroup name=\"plates\" seeds=\"0 ");
        for (int step = 0; step < 5; step++) {
            sheet.undo();
        }
        assertFalse(sheet.open().editor().isDirty());
    }

    @Test
    void aFaceOfABoxIsPickedByAClickOrByAFormula() throws Exception {
        Sheet sheet = Sheet.of("<mesh xsi:type=\"pic:Box\" unit=\"mm\" to=\"6 4 2\" size=\"1\"/>");
        sheet.key('z');
        sheet.tool("Pick Boundary");
        sheet.click(2.3, 1.6);
        sheet.name("plate");
        sheet.mouse(SWT.MouseExit, Vec3.ZERO, 0);
        sheet.awaitMarked(24);
        Widgets.select(Widgets.node(sheet.open().tree(), "Mesh"));
        Widgets.click(Widgets.button(sheet.open().content(), "Add picked group"));
        sheet.awaitMarked(8);
        Widgets.type(Widgets.labelled(sheet.open().content(), Text.class, "Condition"), "ny > 0.9");
        sheet.awaitMarked(12);
    }

    private static void electrode(Sheet sheet, double x, String name, String voltage) {
        sheet.click(x, 0);
        sheet.name(name);
        Widgets.click(Widgets.button(sheet.open().content(), "Add boundary “" + name));
        Widgets.type(Widgets.labelled(sheet.open().content(), Text.class, "Voltage"), voltage);
    }
}
