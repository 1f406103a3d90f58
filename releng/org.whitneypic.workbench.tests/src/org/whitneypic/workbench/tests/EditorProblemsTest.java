package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.workbench.tests.OpenCase.SPEED;
import static org.whitneypic.workbench.tests.OpenCase.awaitMarker;
import static org.whitneypic.workbench.tests.OpenCase.awaitNoMarker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.whitneypic.editor.xml.XmlPage;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Variable;

/** What is wrong with a case shows as one types, leads to its place, and is always true. */
@InWorkbench
class EditorProblemsTest {

    private static final String WRONG = "value=\"1e8 * nothing\"";

    @Test
    void aMarkerComesAsOneTypesAndGoesOnUndo() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        open.awaitStatus("Ready to run");
        Widgets.type(open.speed(), "1e8 * nothing");
        IMarker marker = awaitMarker(open.file(), "nothing");
        assertEquals(11, marker.getAttribute(IMarker.LINE_NUMBER, 0));
        open.awaitStatus("1 error");
        assertSame(
                open.selected(),
                open.editor().session().review().findings().getFirst().element());
        assertEquals(List.of(WRONG), underlined(open));
        Widgets.menu("Edit", "Undo");
        awaitNoMarker(open.file());
        open.awaitStatus("Ready to run");
        assertEquals(List.of(), underlined(open));
    }

    private static List<String> underlined(OpenCase open) {
        var page = (TextEditor) open.editor().findEditors(XmlPage.INPUT)[0];
        IAnnotationModel model = page.getDocumentProvider().getAnnotationModel(XmlPage.INPUT);
        List<String> words = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position place = model.getPosition(annotation);
            words.add(open.xml().getTextRange(place.offset, place.length));
        });
        return words;
    }

    @Test
    void aMarkerLeadsToItsFieldOrToItsAttribute() throws Exception {
        OpenCase open = OpenCase.cyclotron(text -> text.replace(SPEED, WRONG));
        IMarker marker = awaitMarker(open.file(), "nothing");
        Ui.page().closeEditor(open.editor(), false);
        IDE.openEditor(Ui.page(), marker);
        OpenCase again = OpenCase.of(open.file());
        assertEquals("Design", again.page());
        assertEquals("speed", ((Variable) again.selected()).getName());
        assertEquals("1e8 * nothing", ((Text) Display.getCurrent().getFocusControl()).getText());
        again.show("XML");
        IDE.openEditor(Ui.page(), marker);
        assertEquals(again.stored().indexOf(WRONG), again.xml().getCaretOffset());
    }

    @Test
    void theMarkersOfAClosedCaseDescribeItsFiles() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        String saved = open.stored();
        open.retype(SPEED, WRONG);
        awaitMarker(open.file(), "nothing");
        Ui.page().closeEditor(open.editor(), false);
        awaitNoMarker(open.file());

        Files.writeString(open.path(), saved.replace(SPEED, WRONG));
        awaitMarker(open.file(), "nothing");
        IFile moved = open.file().getParent().getFile(IPath.fromOSString("moved.wpic"));
        open.file().move(moved.getFullPath(), true, null);
        Files.writeString(moved.getLocation().toPath(), saved);
        awaitNoMarker(moved);
        Files.delete(open.path().resolveSibling("meshes/square.msh"));
        awaitMarker(moved, "square.msh");
    }

    @Test
    void aChangedMeshIsReadAgainAndItsFaultsLieOnTheMesh() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        open.awaitStatus("Ready to run");
        Path mesh = open.path().resolveSibling("meshes/square.msh");
        byte[] whole = Files.readAllBytes(mesh);
        Files.write(mesh, Arrays.copyOf(whole, whole.length / 2));
        IDE.openEditor(Ui.page(), awaitMarker(open.file(), "square.msh"));
        assertInstanceOf(MeshFile.class, open.selected());
        Files.write(mesh, whole);
        awaitNoMarker(open.file());
        assertTrue(open.editor().session().review().mesh().isPresent());
    }

    @Test
    void aMalformedFileOpensAtItsErrorAndIsSavedAsTyped() throws Exception {
        OpenCase open = OpenCase.cyclotron(text -> text.replace(SPEED, "value=1e8"));
        String broken = open.stored();
        assertEquals("XML", open.page());
        assertEquals(11, open.xml().getLineAtOffset(open.xml().getCaretOffset()) + 1);
        awaitMarker(open.file(), "quotation marks");
        open.show("Design");
        open.awaitNotice("line 11");
        assertEquals(List.of(), Widgets.all(open.content(), Tree.class));
        assertFalse(open.editor().isDirty());
        Widgets.click(Widgets.button(open.content(), "Show the Error"));
        assertEquals("XML", open.page());

        open.retype("=1e8", "=2e7");
        Widgets.menu("File", "Save");
        assertEquals(broken.replace("=1e8", "=2e7"), open.stored());
        open.retype("=2e7", "='2e7'");
        assertEquals("2e7", open.speed().getText());
        awaitNoMarker(open.file());
    }

    @Test
    void aFloodOfErrorsIsCutShortAndCounted() throws Exception {
        String flood = IntStream.range(0, 300)
                .mapToObj(i -> "<variable name='v" + i + "' value='1 +'/>\n")
                .collect(Collectors.joining());
        OpenCase open = OpenCase.cyclotron(text -> text.replace("<probe", flood + "<probe"));
        open.awaitStatus("over 200 problems");
        assertEquals(
                "only 200 of 300 problems are shown. Mend these first.",
                open.editor().session().review().findings().getFirst().message());
    }

    @Test
    void aSourceThatIsNotInstalledIsKeptAsItIs() throws Exception {
        OpenCase open = OpenCase.cyclotron(text -> text.replace("\"list\"", "\"laser\""));
        String saved = open.stored();
        IDE.openEditor(Ui.page(), awaitMarker(open.file(), "laser"));
        assertInstanceOf(Source.class, open.selected());
        assertFalse(open.editor().isDirty());
        Widgets.type(open.speed(), "2e7");
        Widgets.menu("File", "Save");
        assertEquals(saved.replace(SPEED, "value=\"2e7\""), open.stored());
    }
}
