package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.workbench.tests.OpenCase.SPEED;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.editor.CaseEditor;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.MeshFile;

/** Whatever happens to a case's file, its editor keeps up and loses nothing. */
@InWorkbench
class EditorFilesTest {

    private static final String THEIRS = "value=\"3.0e7\"";
    private static final String MINE = "value=\"2e7\"";

    private static OpenCase inConflict() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        open.retype(SPEED, MINE);
        Files.writeString(open.path(), open.stored().replace(SPEED, THEIRS));
        open.awaitNotice("Another program");
        assertTrue(open.xml().getText().contains(MINE));
        return open;
    }

    @Test
    void anOutsideChangeIsTakenInWithoutAsking() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        Text speed = open.speed();
        Files.writeString(open.path(), open.stored().replace(SPEED, THEIRS));
        Ui.waitUntil("the field follows", () -> speed.getText().equals("3.0e7"));
        assertFalse(open.editor().isDirty());
    }

    @Test
    void aReloadOverUnsavedEditsCanBeUndone() throws Exception {
        OpenCase open = inConflict();
        Widgets.click(Widgets.button(open.content(), "Reload"));
        assertEquals(open.stored(), open.xml().getText());
        assertFalse(open.editor().isDirty());
        Widgets.menu("Edit", "Undo");
        assertTrue(open.xml().getText().contains(MINE));
    }

    @Test
    void anotherProgramsChangeIsReplacedOnlyOnRequest() throws Exception {
        OpenCase open = inConflict();
        Ui.inDialog(
                "Save Case",
                () -> Widgets.menu("File", "Save"),
                dialog -> Widgets.click(Widgets.button(dialog, "Cancel")));
        assertTrue(open.stored().contains(THEIRS));
        Widgets.click(Widgets.button(open.content(), "Keep My Edits"));
        Widgets.menu("File", "Save");
        assertTrue(open.stored().contains(MINE));
    }

    @Test
    void aCopyInAnotherFolderFindsTheSameMeshAndGetsMarkers(@TempDir Path folder) throws Exception {
        OpenCase open = OpenCase.cyclotron();
        Path original = open.path();
        open.retype(SPEED, "value=\"nothing\"");
        open.editor().saveAs(folder.resolve("copy.wpic"));
        IFile copy = Cases.awaitEditor("copy.wpic");
        assertEquals("copy.wpic", open.editor().getTitle());
        assertFalse(open.editor().isDirty());
        CaseFile file = CaseFile.load(folder.resolve("copy.wpic"));
        Path mesh = file.resolve(((MeshFile) file.root().getMesh()).getPath());
        assertTrue(Files.isSameFile(original.resolveSibling("meshes/square.msh"), mesh));
        assertTrue(Files.readString(original).contains(SPEED));
        OpenCase.awaitMarker(copy, "nothing");
        OpenCase.awaitNoMarker(open.file());
        assertEquals("nothing", open.speed().getText());
    }

    @Test
    void theEditorFollowsARenamedFileWithItsEditsAndHistory() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        open.retype(SPEED, MINE);
        Path old = open.path();
        open.file().move(IPath.fromOSString("renamed.wpic"), true, null);
        Cases.awaitEditor("renamed.wpic");
        assertEquals("2e7", open.speed().getText());
        Widgets.menu("File", "Save");
        assertTrue(Files.readString(old.resolveSibling("renamed.wpic")).contains(MINE));
        assertFalse(Files.exists(old));
        Widgets.menu("Edit", "Undo");
        assertEquals("1e8", open.speed().getText());
    }

    @Test
    void deletingAFileClosesItsEditorUnlessThatHoldsEdits() throws Exception {
        OpenCase open = OpenCase.cyclotron();
        open.retype(SPEED, MINE);
        open.file().delete(true, null);
        open.awaitNotice("deleted or moved");
        Widgets.click(Widgets.button(open.content(), "Save It Again"));
        assertTrue(open.stored().contains(MINE));
        Ui.waitUntil("the workspace has it again", open.file()::exists);
        open.file().delete(true, null);
        Ui.waitUntil("the editor closes", open.content()::isDisposed);
    }

    @Test
    void aFileOutsideTheWorkspaceIsEditedAndSaved(@TempDir Path folder) throws Exception {
        String text = Files.readString(Cases.example("cyclotron").getLocation().toPath());
        Path path = Files.writeString(folder.resolve("outside.wpic"), text);
        var editor = (CaseEditor) IDE.openEditor(Ui.page(), path.toUri(), CaseEditor.ID, true);
        var open = new OpenCase(null, editor, Ui.contentOf(editor));
        open.awaitStatus("Cannot run yet");
        Widgets.type(open.speed(), "2e7");
        Widgets.menu("File", "Save");
        assertEquals(text.replace(SPEED, MINE), Files.readString(path));
        OpenCase.awaitMarker(Cases.awaitEditor("outside.wpic"), "square.msh");
    }
}
