package org.whitneypic.editor.views;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.whitneypic.editor.CaseSession;

/** Offers a session's selection to the workbench. */
public final class SessionSelection implements ISelectionProvider {

    private final CaseSession session;
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

    public SessionSelection(CaseSession session) {
        this.session = session;
        session.addListener(new CaseSession.Listener() {
            @Override
            public void selectionChanged() {
                var event = new SelectionChangedEvent(SessionSelection.this, getSelection());
                listeners.forEach(listener -> listener.selectionChanged(event));
            }
        });
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(session.selection());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection nodes) {
            session.select(nodes.toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
