package org.whitneypic.editor.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseReview;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.provider.PicItemProviderAdapterFactory;

/**
 * A session whose truth is the text. A command changes the model and is then written to the text; any other change of
 * the text reaches the model at the next {@link #catchUp}.
 */
public final class TextSession implements CaseSession {

    private final IDocument document;
    private final TextHistory history;
    private final List<SourceDeclaration> sourceTypes;
    private final PicItemProviderAdapterFactory providers = new PicItemProviderAdapterFactory();
    private final AdapterFactoryEditingDomain domain = new AdapterFactoryEditingDomain(providers, new Commands());
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private CaseFile file;
    private @Nullable String followed;
    private List<Problem> faults = List.of();
    private CaseReview review = CaseReview.NONE;
    private List<Object> selection = List.of();
    private @Nullable EObject touched;

    public TextSession(String text, Path path, List<SourceDeclaration> sourceTypes) {
        this.sourceTypes = List.copyOf(sourceTypes);
        document = new Document(text);
        history = new TextHistory(document, this::showTravel);
        file = emptyCase(path);
        follow();
    }

    /** The text. */
    public IDocument document() {
        return document;
    }

    /** What the steps of this case's history belong to. */
    public IUndoContext undoContext() {
        return history.context();
    }

    /** Why the text is not a case; empty if it is one. */
    public List<Problem> faults() {
        return faults;
    }

    /** Whether the model stands for the very text that the document holds now. */
    public boolean isInStep() {
        return isReadable() && document.get().equals(followed);
    }

    /** Brings the model up to the text. */
    public void catchUp() {
        if (follow()) {
            announceChange();
        }
    }

    /** Replaces the text, as a step of the history. */
    public void setText(String text, String label) {
        history.write(text, label);
        history.seal();
        catchUp();
    }

    /** Ends the present step of the history, so that undo can come back to just this text. */
    public void seal() {
        history.seal();
    }

    /** Replaces the text and drops the history, whose texts would be wrong now. */
    public void startOver(String text) {
        setText(text, "");
        history.forget();
    }

    /** Goes on as the case of another file, with the same element selected. */
    public void moveTo(Path path) {
        catchUp();
        List<String> selected = selection.stream()
                .filter(EObject.class::isInstance)
                .map(node -> file.resource().getURIFragment((EObject) node))
                .toList();
        domain.getResourceSet().getResources().clear();
        file = emptyCase(path);
        followed = null;
        review = CaseReview.NONE;
        selection = List.of();
        follow();
        listeners.forEach(Listener::modelReplaced);
        select(selected.stream()
                .map(file.resource()::getEObject)
                .filter(Objects::nonNull)
                .toList());
    }

    /** Hands out a review of the present model. */
    public void publish(CaseReview latest) {
        review = latest;
        listeners.forEach(Listener::reviewed);
    }

    /** Ends the session. */
    public void dispose() {
        listeners.clear();
        history.dispose();
        providers.dispose();
    }

    @Override
    public AdapterFactoryEditingDomain domain() {
        return domain;
    }

    @Override
    public CaseFile file() {
        return file;
    }

    @Override
    public boolean isReadable() {
        return faults.isEmpty();
    }

    @Override
    public void amend(Command command) {
        perform(command, true);
    }

    @Override
    public CaseReview review() {
        return review;
    }

    @Override
    public List<SourceDeclaration> sourceTypes() {
        return sourceTypes;
    }

    @Override
    public List<Object> selection() {
        return selection;
    }

    @Override
    public void select(List<?> nodes) {
        if (!selection.equals(nodes)) {
            selection = List.copyOf(nodes);
            listeners.forEach(Listener::selectionChanged);
        }
    }

    @Override
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    private CaseFile emptyCase(Path path) {
        CaseFile empty = CaseFile.create(PicFactory.eINSTANCE.createCase(), path);
        domain.getResourceSet().getResources().add(empty.resource());
        empty.root().eAdapters().add(new Touches());
        return empty;
    }

    private boolean follow() {
        String text = document.get();
        if (text.equals(followed)) {
            return false;
        }
        followed = text;
        try {
            file.follow(text);
            faults = List.of();
        } catch (InputException e) {
            faults = e.problems();
        }
        return true;
    }

    private void perform(Command command, boolean joinsLastStep) {
        catchUp();
        if (!isReadable() || !command.canExecute()) {
            return;
        }
        command.execute();
        followed = file.text();
        if (joinsLastStep) {
            history.rewrite(followed, command.getLabel());
        } else {
            history.write(followed, command.getLabel());
        }
        announceChange();
    }

    private void announceChange() {
        listeners.forEach(Listener::modelChanged);
        select(selection.stream()
                .filter(node -> !(node instanceof EObject element) || contains(element))
                .toList());
    }

    /** After undo or redo, the element that it changed is selected, so that no change goes unseen. */
    private void showTravel() {
        touched = null;
        catchUp();
        if (touched != null && contains(touched)) {
            select(List.of(touched instanceof Parameter ? touched.eContainer() : touched));
        }
    }

    /** Notes the first element that a change sets a value of, or adds. */
    private final class Touches extends EContentAdapter {
        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (touched == null && change.getNotifier() instanceof EObject owner) {
                if (change.getNewValue() instanceof EObject added) {
                    touched = added;
                } else if (change.getFeature() instanceof EAttribute || owner instanceof Source) {
                    touched = owner;
                }
            }
        }
    }

    /** The editing domain's view of the text's history. */
    private final class Commands extends BasicCommandStack {
        @Override
        public void execute(Command command) {
            mostRecentCommand = command;
            perform(command, false);
            notifyListeners();
        }

        @Override
        public boolean canUndo() {
            return history.canUndo();
        }

        @Override
        public boolean canRedo() {
            return history.canRedo();
        }

        @Override
        public void undo() {
            history.undo();
            notifyListeners();
        }

        @Override
        public void redo() {
            history.redo();
            notifyListeners();
        }
    }
}
