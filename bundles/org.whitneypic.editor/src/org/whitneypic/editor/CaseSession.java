package org.whitneypic.editor;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Case;

/**
 * An open case, as the editor's pages and views share it. It belongs to the UI thread.
 *
 * <p>Change the model only by commands. Each becomes one step of the history that the XML page shares. Changes of the
 * text, undo and redo among them, are merged into the same model, so elements that remain keep their identity; one
 * that is removed and brought back is a new object.
 */
public interface CaseSession {

    /** The editing domain, the same for the whole session. */
    AdapterFactoryEditingDomain domain();

    /** The case and its file. While the text is malformed it is the last case that could be read, or an empty one. */
    CaseFile file();

    /** The case. */
    default Case root() {
        return file().root();
    }

    /** Whether the model stands for the text. If not, commands are refused and the editor hides the Design page. */
    boolean isReadable();

    /** Makes an edit, as one step of the history. */
    default void execute(Command command) {
        domain().getCommandStack().execute(command);
    }

    /** Makes an edit that joins the step of the last command, as each further keystroke in one field should. */
    void amend(Command command);

    /** The latest review. It lags a moment behind edits, so its findings may name elements that are gone. */
    CaseReview review();

    /** The installed source types, in alphabetical order. */
    List<SourceDeclaration> sourceTypes();

    /** What is selected: elements of the case, or other nodes of its tree. */
    List<Object> selection();

    /** Selects in every page and view. Listeners hear of it only if it differs from the present selection. */
    void select(List<?> nodes);

    /** Starts to tell a listener of changes. */
    void addListener(Listener listener);

    /** Stops telling it. */
    void removeListener(Listener listener);

    /** Whether an element is still part of the case. */
    default boolean contains(EObject element) {
        return file().resource().equals(element.eResource());
    }

    /** Hears of a session's changes, on the UI thread. */
    interface Listener {

        /** The model has changed in place: once for each command, undo, redo or change of the text. */
        default void modelChanged() {}

        /** There is another {@link CaseSession#file}, with other elements, since the file has moved. */
        default void modelReplaced() {}

        /** There is a new {@link CaseSession#review}. */
        default void reviewed() {}

        /** There is a new {@link CaseSession#selection}. */
        default void selectionChanged() {}
    }
}
