package org.whitneypic.editor.session;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.editor.session.Fixture.TEXT;
import static org.whitneypic.editor.session.Fixture.setValue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.editor.session.StoredCase.State;

/** An open case and its file. */
class StoredCaseTest {

    @TempDir
    Path folder;

    private Path path;
    private StoredCase stored;
    private TextSession session;

    private void open(String text, Charset charset) throws IOException {
        path = Files.writeString(folder.resolve("a.wpic"), text, charset);
        stored = new StoredCase(path, Fixture.SOURCES);
        session = stored.session();
    }

    private void open() throws IOException {
        open(TEXT, StandardCharsets.UTF_8);
    }

    private void undo() {
        session.domain().getCommandStack().undo();
    }

    @AfterEach
    void end() {
        session.dispose();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false,LF", "UTF-8,true,CRLF", "UTF-16LE,true,CRLF", "UTF-16BE,false,LF", "windows-1252,false,CR"
    })
    void savingChangesOnlyTheEditedBytes(Charset charset, boolean marked, String ends) throws IOException {
        String text = (marked ? "\uFEFF" : "")
                + TEXT.replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
        open(text, charset);
        session.execute(setValue(session, "20"));
        stored.save();
        assertArrayEquals(text.replace("'10'", "'20'").getBytes(charset), Files.readAllBytes(path));
        assertFalse(stored.isDirty());
    }

    @Test
    void aTextThatOutgrowsItsEncodingIsSavedWholeAsUtf8() throws IOException {
        open(TEXT.replace("UTF-8", "ISO-8859-1"), StandardCharsets.ISO_8859_1);
        session.execute(setValue(session, "ω"));
        stored.save();
        assertEquals(TEXT.replace("'10'", "'ω'"), Files.readString(path));
        assertFalse(stored.isDirty());
    }

    @Test
    void undoComesBackToTheSavedTextEvenFromTheMiddleOfAWord() throws IOException {
        open();
        session.execute(setValue(session, "2"));
        stored.save();
        session.amend(setValue(session, "25"));
        assertTrue(stored.isDirty());
        undo();
        assertFalse(stored.isDirty());
        undo();
        assertTrue(stored.isDirty());
    }

    @Test
    void aConflictLastsUntilTheUserChoosesAndLosesNothing() throws IOException {
        open();
        session.execute(setValue(session, "20"));
        Files.writeString(path, TEXT.replace("'10'", "'300'"));
        stored.refresh();
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
        stored.refresh();
        assertEquals(State.CONFLICT, stored.state());
        stored.reload();
        assertEquals(TEXT.replace("'10'", "'300'"), session.document().get());
        undo();
        assertEquals(TEXT.replace("'10'", "'20'"), session.document().get());
    }

    @Test
    void aFileThatIsOnlyTouchedIsNoConflict() throws IOException {
        open();
        session.execute(setValue(session, "20"));
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
        stored.refresh();
        assertEquals(State.KNOWN, stored.state());
        assertTrue(stored.isDirty());
    }

    @Test
    void aDeletedFileIsDirtyUntilItComesBack() throws IOException {
        open();
        Files.delete(path);
        stored.refresh();
        assertTrue(stored.isDirty());
        Files.writeString(path, TEXT.replace("'10'", "'300'"));
        stored.refresh();
        assertFalse(stored.isDirty());
        assertEquals("300", session.root().getVariables().getFirst().getValue().text());
    }

    @Test
    void aCopyElsewhereNamesTheSameFiles() throws IOException {
        open();
        Files.writeString(folder.resolve("t.csv"), "x");
        Path target = Files.createDirectory(folder.resolve("meshes")).resolve("b.wpic");
        stored.saveAs(target);
        String expected = TEXT.replace("meshes/square", "square")
                .replace("e.csv", "../e.csv")
                .replace("t.csv", "../t.csv");
        assertEquals(expected, Files.readString(target));
        assertEquals(expected, session.file().text());
        assertEquals(target, stored.path());
        assertEquals(TEXT, Files.readString(path));
        assertFalse(stored.isDirty() || session.domain().getCommandStack().canUndo());
    }

    @Test
    void aSaveThatFailsKeepsTheEdits() throws IOException {
        open();
        session.execute(setValue(session, "20"));
        assertThrows(IOException.class, () -> stored.saveAs(path.resolve("b.wpic")));
        assertEquals(path, stored.path());
        assertEquals(TEXT.replace("'10'", "'20'"), session.document().get());
        assertTrue(stored.isDirty());
    }
}
