package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Highlight;
import org.whitneypic.ui.MeshCanvas;

/** The Design page, worked through its widgets. What it did is read from the saved file. */
@InWorkbench
class DesignPageTest {

    private IFile file;
    private IEditorPart editor;
    private Composite page;
    private Tree tree;

    @Test
    void typingInOneFieldKeepsTheCaretAndIsOneStepOfUndo() throws Exception {
        open("plasma-ball");
        select("Species", "electron", "Cloud");
        Text radius = field("Radius");
        radius.setFocus();
        radius.setSelection(0);
        for (String key : List.of("1", ".", "5", "*")) {
            radius.insert(key);
            Ui.settle();
        }
        awaitLabel("= 0.075 m");
        assertSame(radius, field("Radius"));
        assertEquals(4, radius.getCaretPosition());
        assertEquals("1.5*radius", radius.getText());
        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("radius", field("Radius").getText());
        assertFalse(editor.isDirty());
    }

    @Test
    void anErrorShowsOnItsFieldAndItsNodeUntilItIsMended() throws Exception {
        open("plasma-ball");
        select("Species", "ion");
        Image clean = Widgets.node(tree, "Species").getImage();
        Widgets.type(field("Mass"), "-mp");
        awaitLabel("It must be above 0");
        assertNotSame(clean, Widgets.node(tree, "Species").getImage());
        Widgets.type(field("Mass"), "mp");
        awaitLabel("Estimates for");
        assertFalse(hasLabel("It must be above 0"));
        assertSame(clean, Widgets.node(tree, "Species").getImage());
    }

    @Test
    void eachKindOfControlWritesItsValueAndAnEmptyFieldLeavesItOut() throws Exception {
        open("plasma-ball");
        select("Runs", "paper");
        Widgets.click(Widgets.button(page, "CSV"));
        Widgets.type(field("Time step"), "");
        select("Boundaries", "wall");
        assertEquals(
                List.of("wall"),
                List.of(Widgets.labelled(page, Combo.class, "Group").getItems()));
        Widgets.select(Widgets.labelled(page, Combo.class, "For particles"), "Reflect");
        select("Species", "electron", "Cloud");
        Widgets.click(Widgets.button(page, "In the plane only"));
        Widgets.type(field("Weight"), "");
        assertEquals("1", field("Weight").getMessage());
        assertSaved("formats=\"vtk csv\"", "particles=\"reflect\"", "name=\"planar\" value=\"false\"");
        assertFalse(saved().contains("timeStep") || saved().contains("<parameter name=\"weight\""));
    }

    @Test
    void advancedSettingsAreFoldedAwayUnlessTheCaseGivesOne() throws Exception {
        open("plasma-ball");
        select("Runs", "paper");
        assertTrue(Widgets.find(page, ExpandableComposite.class).isExpanded(), "this run names its pusher");
        menu("Add", "Run");
        assertFalse(Widgets.find(page, ExpandableComposite.class).isExpanded());
        assertFalse(hasLabel("Random seed"));
    }

    @Test
    void newElementsAreReadyToRun() throws Exception {
        open("plasma-ball");
        select("Species");
        Widgets.click(Widgets.button(page, "Add protons"));
        for (String source : List.of("Cloud in a disc", "Thermal plasma", "Listed particles", "Partners")) {
            select("Species", "proton");
            menu("Add", source);
        }
        for (String element : List.of("Variable", "Applied field", "Initial field", "Probe", "Run")) {
            menu("Add", element);
        }
        assertSaved(
                "<species name=\"proton\" charge=\"qe\" mass=\"mp\">", "<probe name=\"probe\" position=\"0.5 0.5\"/>");
        Ui.waitUntil(
                "the new particles are counted",
                () -> !"8,000".equals(estimate("Particles")) && hasLabel("Estimates for"));
    }

    @Test
    void theEstimatesFollowAnEdit() throws Exception {
        open("plasma-ball");
        assertEquals("8,000", estimate("Particles"));
        select("Variables", "electrons");
        Widgets.type(field("Value"), "250");
        Ui.waitUntil("250 electrons and their ions", () -> "500".equals(estimate("Particles")));
    }

    @Test
    void anotherTypeOfSourceBringsItsOwnFormAndDropsTheOldParameters() throws Exception {
        open("plasma-ball");
        String before = saved();
        select("Species", "electron", "Cloud");
        Widgets.select(Widgets.labelled(page, Combo.class, "Type"), "Listed particles");
        Widgets.type(field("Position"), "0.25 0.5\n0.75 0.5\n");
        awaitLabel("2 rows");
        assertSaved("value=\"0.25 0.5; 0.75 0.5\"", "<parameter name=\"weight\" value=\"weight\"/>");
        assertFalse(saved().contains("planar"));
        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(before, saved());
    }

    @Test
    void keysAndToolsDuplicateMoveAndRemove() throws Exception {
        open("cyclotron");
        select("Runs", "paper");
        key(SWT.MOD1, 'd');
        assertEquals(List.of("paper", "paper2", "first-turns"), names("Runs"));
        key(SWT.ALT, SWT.ARROW_UP);
        assertEquals(List.of("paper2", "paper", "first-turns"), names("Runs"));
        assertFalse(Widgets.tool(page, "Move Up").isEnabled());
        Widgets.click(Widgets.tool(page, "Move Down"));
        Widgets.click(Widgets.tool(page, "Remove"));
        assertEquals(List.of("paper", "first-turns"), names("Runs"));
        assertTrue(tree.getSelection()[0].getText().startsWith("first-turns"));
    }

    @Test
    void aSpeciesTravelsToAnotherCaseWithItsSources() throws Exception {
        open("plasma-ball");
        select("Species", "electron");
        menu("Cut");
        assertEquals(List.of("ion"), names("Species"));
        open("cyclotron");
        menu("Paste");
        assertEquals(List.of("electron", "ion", "electron2"), names("Species"));
        assertSaved("<source type=\"disc\">");
    }

    @Test
    void theTreeAndTheMeshShareTheSelection() throws Exception {
        open("plasma-ball");
        select("Species", "ion", "Partners");
        var disc = new Highlight.Disc(new Vec3(0.5, 0.5, 0), 0.05);
        Ui.waitUntil(
                "the disc that the ions follow", () -> strong().stream().anyMatch(each -> disc.equals(each.shape())));
        clickMesh(0.55, 0.5);
        assertTrue(tree.getSelection()[0].getText().startsWith("rim"));
        clickMesh(0, 0.3);
        assertTrue(tree.getSelection()[0].getText().startsWith("wall"));
        Ui.waitUntil(
                "the wall alone",
                () -> strong().stream().map(Highlight::label).toList().equals(List.of("wall")));
    }

    @Test
    void aClickOnABareWallOffersItsBoundary() throws Exception {
        open("plasma-ball", text -> text.replace("<boundary group=\"wall\"/>", ""));
        clickMesh(1, 0.3);
        assertFalse(editor.isDirty());
        Widgets.click(Widgets.button(page, "Add boundary “wall”"));
        assertSaved("<boundary group=\"wall\"/>");
    }

    private void open(String example) throws Exception {
        open(example, UnaryOperator.identity());
    }

    private void open(String example, UnaryOperator<String> change) throws Exception {
        file = Cases.example(example, change);
        editor = Cases.open(file);
        page = Ui.contentOf(editor);
        tree = Widgets.find(page, Tree.class);
        awaitLabel("Estimates for");
    }

    private void select(String... path) {
        Widgets.select(Widgets.node(tree, path));
    }

    private void menu(String... path) {
        Widgets.click(Widgets.item(tree.getMenu(), path));
    }

    private void key(int modifier, int code) {
        var event = new Event();
        event.stateMask = modifier;
        event.keyCode = code;
        Widgets.send(tree, SWT.KeyDown, event);
    }

    private Text field(String label) {
        return Widgets.labelled(page, Text.class, label);
    }

    private String estimate(String label) {
        Label heading = Widgets.find(page, Label.class, each -> each.getText().startsWith("Courant limit"));
        return Widgets.labelled(heading.getParent(), Label.class, label).getText();
    }

    private List<String> names(String folder) {
        return Arrays.stream(Widgets.node(tree, folder).getItems())
                .map(TreeItem::getText)
                .map(text -> text.split(" ")[0])
                .toList();
    }

    private boolean hasLabel(String words) {
        return Widgets.all(page, Label.class).stream()
                .anyMatch(label -> label.getText().startsWith(words));
    }

    private void awaitLabel(String words) {
        Ui.waitUntil("the words " + words, () -> hasLabel(words));
    }

    private MeshCanvas canvas() {
        return Widgets.find(
                page,
                MeshCanvas.class,
                canvas -> canvas.isSettled() && canvas.figure().isPresent());
    }

    private List<Highlight> strong() {
        return canvas().figure().orElseThrow().scene().highlights().stream()
                .filter(Highlight::strong)
                .toList();
    }

    private void clickMesh(double x, double y) {
        MeshCanvas canvas = canvas();
        Point place = canvas.locate(new Vec3(x, y, 0));
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            var event = new Event();
            event.button = 1;
            event.count = 1;
            event.x = place.x;
            event.y = place.y;
            Widgets.send(canvas, type, event);
        }
    }

    private String saved() throws Exception {
        editor.doSave(new NullProgressMonitor());
        Ui.waitUntil("the case is saved", () -> !editor.isDirty());
        return Files.readString(file.getLocation().toPath());
    }

    private void assertSaved(String... parts) throws Exception {
        String text = saved();
        for (String part : parts) {
            assertTrue(text.contains(part), part + " in " + text);
        }
    }
}
