package org.whitneypic.editor.views;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.CaseTree;

/** The case's tree in the Outline view. It follows and drives the session's selection. */
public final class CaseOutline extends Page implements IContentOutlinePage, CaseSession.Listener {

    private final CaseSession session;
    private final Consumer<IActionBars> history;
    private @Nullable TreeViewer tree;

    /** Makes a page, whose action bars are given to {@code history} for Undo and Redo. */
    public CaseOutline(CaseSession session, Consumer<IActionBars> history) {
        this.session = session;
        this.history = history;
    }

    @Override
    public void createControl(Composite parent) {
        tree = new CaseTree(parent, session).viewer();
        getSite().setSelectionProvider(tree);
        history.accept(getSite().getActionBars());
        session.addListener(this);
        modelChanged();
    }

    @Override
    public void modelChanged() {
        tree().getControl().setEnabled(session.isReadable());
    }

    private TreeViewer tree() {
        return Objects.requireNonNull(tree);
    }

    @Override
    public @Nullable Control getControl() {
        return tree == null ? null : tree.getControl();
    }

    @Override
    public void setFocus() {
        tree().getControl().setFocus();
    }

    @Override
    public ISelection getSelection() {
        return tree().getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        tree().setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        tree().addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        tree().removeSelectionChangedListener(listener);
    }

    @Override
    public void dispose() {
        session.removeListener(this);
        super.dispose();
    }
}
