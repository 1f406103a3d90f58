package org.whitneypic.editor.session;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.jspecify.annotations.Nullable;

/** A document and its undo history, which is the only history of an open case. */
final class TextHistory {

    private final IDocument document;
    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final IDocumentUndoManager manager;
    private final IOperationHistoryListener listener = this::notified;
    private final Runnable travelled;
    private @Nullable IUndoableOperation lastStep;
    private boolean amending;

    /** Starts an empty history, which reports each undo and redo. */
    TextHistory(IDocument document, Runnable travelled) {
        this.document = document;
        this.travelled = travelled;
        DocumentUndoManagerRegistry.connect(document);
        manager = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        manager.connect(this);
        operations.addOperationHistoryListener(listener);
    }

    IUndoContext context() {
        return manager.getUndoContext();
    }

    /** Changes the document to a text, as one step, by replacing only the stretch that differs. */
    void write(String text, String label) {
        String old = document.get();
        lastStep = null;
        if (old.equals(text)) {
            return;
        }
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        if (splits(old, head) || splits(text, head)) {
            head--;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        if (tail > 0 && (splits(old, old.length() - tail) || splits(text, text.length() - tail))) {
            tail--;
        }
        manager.commit();
        manager.beginCompoundChange();
        try {
            document.replace(head, old.length() - tail - head, text.substring(head, text.length() - tail));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            manager.endCompoundChange();
        }
        lastStep = operations.getUndoOperation(context());
        if (lastStep instanceof AbstractOperation step) {
            step.setLabel(label);
        }
    }

    /** Like {@link #write}, in place of the last step that it made if nothing has happened since. */
    void rewrite(String text, String label) {
        if (lastStep != null && lastStep.equals(operations.getUndoOperation(context()))) {
            amending = true;
            try {
                undo();
            } finally {
                amending = false;
            }
        }
        write(text, label);
    }

    /** Ends the present step, so that undo can come back to just this text. */
    void seal() {
        manager.commit();
        lastStep = null;
    }

    boolean canUndo() {
        return manager.undoable();
    }

    boolean canRedo() {
        return manager.redoable();
    }

    void undo() {
        try {
            manager.undo();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    void redo() {
        try {
            manager.redo();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    void forget() {
        seal();
        manager.reset();
    }

    void dispose() {
        operations.removeOperationHistoryListener(listener);
        manager.disconnect(this);
        DocumentUndoManagerRegistry.disconnect(document);
    }

    private void notified(OperationHistoryEvent event) {
        int type = event.getEventType();
        if ((type == OperationHistoryEvent.UNDONE || type == OperationHistoryEvent.REDONE)
                && !amending
                && event.getOperation().hasContext(context())) {
            lastStep = null;
            travelled.run();
        }
    }

    /** Whether an offset lies inside a line end or a character of two parts. */
    private static boolean splits(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && (text.startsWith("\r\n", offset - 1) || Character.isLowSurrogate(text.charAt(offset)));
    }
}
