package org.whitneypic.editor.session;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.whitneypic.editor.review.Stamps;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseText;
import org.whitneypic.model.parameter.SourceDeclaration;

/** Keeps an open case and its file in step: saves, reloads, and knows when the two have parted ways. */
public final class StoredCase {

    /** How the file stands to the open case. */
    public enum State {
        /** The file is what was last read or written. */
        KNOWN,
        /** Another program changed the file while there were unsaved edits, and the user has yet to choose. */
        CONFLICT,
        /** There is no such file any more. */
        MISSING,
        /** The file is there, but cannot be read. */
        UNREADABLE
    }

    private final TextSession session;
    private CaseText stored = CaseText.EMPTY;
    private volatile Stamps stamps;
    private State state = State.KNOWN;
    private String trouble = "";

    /** Opens a session on a file. If that cannot be read, the text is empty and the state says why. */
    public StoredCase(Path path, List<SourceDeclaration> sourceTypes) {
        stamps = Stamps.of(List.of(path));
        read(path);
        session = new TextSession(stored.text(), path, sourceTypes);
    }

    /** The open case. */
    public TextSession session() {
        return session;
    }

    /** The file. */
    public Path path() {
        return session.file().path();
    }

    /** How the file stands to the open case. */
    public State state() {
        return state;
    }

    /** Why the file could not be read. */
    public String trouble() {
        return trouble;
    }

    /** Whether the text differs from what the file last held. */
    public boolean isEdited() {
        return !session.document().get().equals(stored.text());
    }

    /** Whether closing would lose anything. */
    public boolean isDirty() {
        return isEdited() || state == State.MISSING && !stored.text().isEmpty();
    }

    /** Whether {@link #refresh} has anything to do. Any thread may ask. */
    public boolean isStale() {
        return stamps.areStale();
    }

    /** Takes in an outside change: at once if there are no unsaved edits, and else as a conflict. */
    public void refresh() {
        if (!isStale()) {
            return;
        }
        boolean edited = isEdited();
        boolean undecided = state == State.CONFLICT;
        String before = stored.text();
        stamps = Stamps.of(List.of(path()));
        if (read(path())) {
            if (!edited) {
                reload();
            } else if (isEdited() && (undecided || !before.equals(stored.text()))) {
                state = State.CONFLICT;
            }
        }
    }

    /** Takes the file's text. Undo brings the edits back. */
    public void reload() {
        state = State.KNOWN;
        session.setText(stored.text(), "Reload");
    }

    /** Settles a conflict in favour of the edits, which the next save writes. */
    public void keepEdits() {
        state = State.KNOWN;
    }

    /** Writes the text, whether it is a case or not. */
    public void save() throws IOException {
        session.seal();
        write(session.document().get(), path());
        reload();
    }

    /** Goes on with another file. Relative paths are rewritten for its folder, if the text is a case. */
    public void saveAs(Path target) throws IOException {
        session.catchUp();
        String text = session.document().get();
        try {
            write(
                    session.isReadable() ? NamedFile.rebased(session.file(), target, session.sourceTypes()) : text,
                    target);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
        session.seal();
        if (isEdited()) {
            session.startOver(stored.text());
        }
        session.moveTo(target);
    }

    /** Follows the file to where it has been moved. */
    public void moveTo(Path target) {
        session.moveTo(target);
        stamps = Stamps.UNKNOWN;
        refresh();
    }

    /** Reads back what it wrote, since the text's declaration changes if it has outgrown its encoding. */
    private void write(String text, Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
        stored.with(text).write(target);
        stored = stored.with(text);
        stamps = Stamps.of(List.of(target));
        read(target);
    }

    private boolean read(Path path) {
        try {
            stored = CaseText.read(path);
            state = State.KNOWN;
            return true;
        } catch (InputException e) {
            state = Files.exists(path) ? State.UNREADABLE : State.MISSING;
            trouble = e.problems().getFirst().message();
            return false;
        }
    }
}
