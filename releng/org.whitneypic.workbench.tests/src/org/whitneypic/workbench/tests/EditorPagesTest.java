package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.workbench.tests.OpenCase.SPEED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.runs.Runs;
import org.whitneypic.simulation.Estimates;

/** The pages and views of the case editor show one case, with one history and one selection. */
@InWorkbench
class EditorPagesTest {

    private static final String OUTLINE = "org.eclipse.ui.views.ContentOutline";
    private static final String PROPERTIES = "org.eclipse.ui.views.PropertySheet";

    @Test
    void editsOfBothPagesAreUndoneInOrderFromEither() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        String saved = open.stored();
        Widgets.type(open.speed(), "2e7");
        String first = saved.replace(SPEED, "value=\"2e7\"");
        assertEquals(first, open.xml().getText());
        assertTrue(open.editor().isDirty());
        open.retype("2e7", "3e7");
        assertEquals("3e7", open.speed().getText());

        Widgets.menu("Edit", "Undo");
        assertEquals("2e7", open.speed().getText());
        open.show("XML");
        Widgets.menu("Edit", "Undo");
        assertEquals(saved, open.xml().getText());
        assertFalse(open.editor().isDirty());

        Widgets.menu("Edit", "Redo");
        Widgets.menu("File", "Save");
        assertEquals(first, open.stored());
        assertFalse(open.editor().isDirty());
        Widgets.menu("Edit", "Undo");
        assertTrue(open.editor().isDirty());
    }

    @Test
    void commentsTagsAttributesAndValuesEachHaveAColour() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        open.show("XML");
        List<String> words = List.of("One electron", "<probe", "position=", "\"centre\"");
        assertEquals(4, colours(open.xml(), words));
        open.retype("<probe", "<!--<probe");
        assertEquals(1, colours(open.xml(), words));
    }

    private static long colours(StyledText xml, List<String> words) {
        return words.stream()
                .map(word -> xml.getStyleRangeAtOffset(xml.getText().indexOf(word))
                        .foreground
                        .getRGB())
                .distinct()
                .count();
    }

    @Test
    void theOutlineTheTreeAndTheCaretFollowEachOther() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        Tree outline = Widgets.find(Ui.showView(OUTLINE), Tree.class);
        Widgets.select(Widgets.node(outline, "Probes", "centre"));
        assertTrue(open.tree().getSelection()[0].getText().startsWith("centre"));
        assertEquals(open.stored().indexOf("<probe"), open.xml().getCaretOffset());

        open.show("XML");
        open.xml().setCaretOffset(open.stored().indexOf("first-turns"));
        var click = new Event();
        click.button = 1;
        click.count = 1;
        Widgets.send(open.xml(), SWT.MouseUp, click);
        Ui.waitUntil(
                "the outline follows", () -> outline.getSelection()[0].getText().startsWith("first-turns"));
    }

    @Test
    void propertiesHavePlainLabelsAndTheirEditsCanBeUndone() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        Ui.showView(PROPERTIES);
        Ui.page().activate(open.editor());
        Widgets.select(Widgets.node(open.tree(), "Runs", "first-turns"));
        Tree sheet = Widgets.find(Ui.showView(PROPERTIES), Tree.class);
        TreeItem step = Widgets.node(sheet, "Time step (s)");
        assertEquals("1e-10", step.getText(1));
        Widgets.select(step);
        Widgets.send(sheet, SWT.DefaultSelection, on(step));
        Text cell = Widgets.find(sheet, Text.class);
        cell.setText("5e-11");
        Widgets.send(cell, SWT.DefaultSelection, new Event());
        assertEquals(
                open.stored().replace("400\" timeStep=\"1e-10", "400\" timeStep=\"5e-11"),
                open.xml().getText());

        Widgets.menu("Edit", "Undo");
        assertEquals("1e-10", Widgets.node(sheet, "Time step (s)").getText(1));
        assertFalse(open.editor().isDirty());

        TreeItem pusher = Widgets.node(sheet, "Pusher");
        Widgets.select(pusher);
        Widgets.send(sheet, SWT.DefaultSelection, on(pusher));
        CCombo choice = Widgets.find(sheet, CCombo.class);
        choice.select(Arrays.asList(choice.getItems()).indexOf("Boris"));
        Widgets.send(choice, SWT.DefaultSelection, new Event());
        assertEquals("boris", ((RunConfiguration) open.selected()).getPusher().getLiteral());
    }

    @Test
    void propertiesGiveAShapeTheUnitOfItsMesh() throws Exception {
        OpenCase open = Sheet.of("<mesh xsi:type=\"pic:Geometry\" unit=\"mm\"><circle radius=\"4\"/></mesh>")
                .open();
        Ui.showView(PROPERTIES);
        Ui.page().activate(open.editor());
        Widgets.select(Widgets.node(open.tree(), "Mesh", "Circle"));
        assertEquals(
                "4",
                Widgets.node(Widgets.find(Ui.showView(PROPERTIES), Tree.class), "Radius (mm)")
                        .getText(1));
    }

    private static Event on(TreeItem item) {
        var event = new Event();
        event.item = item;
        return event;
    }

    @Test
    void theChosenRunIsEstimatedAndStarted() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        Widgets.select(Widgets.find(open.content(), Combo.class), "first-turns");
        assertEquals(
                "first-turns", open.editor().getAdapter(RunConfiguration.class).getName());
        CaseSession session = open.editor().session();
        Ui.waitUntil(
                "its estimates",
                () -> session.review().estimates().map(Estimates::steps).orElse(0L) == 400);
        Widgets.click(Widgets.button(open.content(), "Run"));
        var run = Ui.waitFor("a run", () -> Runs.shared().list().stream().findFirst());
        Path summary = Ui.waitFor(
                "its summary",
                () -> run.folder().map(folder -> folder.resolve("summary.json")).filter(Files::exists));
        Ui.waitUntil("its last step", () -> Files.readString(summary).matches("(?s).*\"steps\": *400\\b.*"));
    }

    @Test
    void aSingleRunNeedsNoChoice() throws Exception {
        OpenCase open = OpenCase.cyclotron(text -> text.replaceFirst("<run name=\"paper\".*", ""));
        open.show("XML");
        assertEquals(List.of(), Widgets.all(open.content(), Combo.class));
        open.retype("</pic:Case>", "<run name=\"more\" steps=\"1\"/></pic:Case>");
        assertArrayEquals(
                new String[] {"first-turns", "more"},
                Widgets.find(open.content(), Combo.class).getItems());
    }
}
