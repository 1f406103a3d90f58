package org.whitneypic.editor.design;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.form.FormPane;
import org.whitneypic.ui.Themes;

/** The tree, the selected node's form, and the mesh with the estimates: side by side, or stacked where it is narrow. */
public final class DesignPage {

    /** On a page that is narrower than this and also taller, the mesh goes under the form. */
    private static final int STACKED = 600;

    /** On a page that is lower than this, the estimates give way to the canvas while a tool is in use. */
    private static final int LOW = 520;

    private final CaseSession session;
    private final IEditorSite site;
    private final SashForm columns;
    private final SashForm details;
    private final Composite right;
    private final CaseTree tree;
    private final TreeActions actions;
    private final Map<String, IAction> globalActions;
    private final FormPane form;
    private final MeshPane mesh;
    private final EstimatesPane estimates;
    private boolean enlarged;
    private boolean stale;
    private int arrangedFor;

    public DesignPage(Composite parent, FormToolkit toolkit, CaseSession session, IEditorSite site) {
        this.session = session;
        this.site = site;
        columns = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        Composite left = column(columns, toolkit);
        var bar = new ToolBar(left, SWT.FLAT);
        tree = new CaseTree(left, session);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(40, 40)
                .applyTo(tree.viewer().getTree());
        toolkit.adapt(tree.viewer().getTree(), false, false);
        details = new SashForm(columns, SWT.HORIZONTAL | SWT.SMOOTH);
        form = new FormPane(ruled(column(details, toolkit)), toolkit, session);
        right = ruled(column(details, toolkit));
        mesh = new MeshPane(right, session, this::enlarge);
        estimates = new EstimatesPane(right, session);
        actions = new TreeActions(session, tree.viewer().getTree(), bar, this::complain, this::editSelection);
        globalActions = actions.global(mesh::delete);
        columns.addListener(SWT.Resize, _ -> arrange());
        right.addListener(SWT.Resize, _ -> makeRoom());
        mesh.addToolListener(this::makeRoom);
        var listener = new Follower();
        session.addListener(listener);
        columns.addListener(SWT.Dispose, _ -> session.removeListener(listener));
        refresh();
    }

    /** Gives the tree the focus. */
    public void setFocus() {
        if (enlarged) {
            mesh.setFocus();
        } else {
            tree.viewer().getTree().setFocus();
        }
    }

    /** Selects an element, and puts the caret in the field for one of its features if there is such a field. */
    public void reveal(EObject element, @Nullable EStructuralFeature feature) {
        mesh.shrink();
        session.select(List.of(Nodes.showing(element, feature)));
        refresh();
        if (!form.focus(element, feature)) {
            setFocus();
        }
    }

    /** The handler for cut, copy, paste, delete or select all, by the id of its {@code ActionFactory}. */
    public @Nullable IAction action(String id) {
        return globalActions.get(id);
    }

    private static Composite column(Composite parent, FormToolkit toolkit) {
        Composite column = toolkit.createComposite(parent);
        column.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        return column;
    }

    /** Draws a line down a column's left side, since a sash is not seen. */
    private static Composite ruled(Composite column) {
        ((GridLayout) column.getLayout()).marginLeft = 1;
        column.addListener(SWT.Paint, event -> {
            event.gc.setBackground(Themes.colour(Themes.of(column).grid()));
            event.gc.fillRectangle(0, 0, 1, column.getSize().y);
        });
        return column;
    }

    /** The tree and the form get what they need to be read, and the mesh all the rest. */
    private void arrange() {
        int width = columns.getSize().x;
        boolean wide = width >= STACKED || columns.getSize().y <= STACKED;
        if (width == arrangedFor && wide == (details.getOrientation() == SWT.HORIZONTAL) || width < 10) {
            return;
        }
        arrangedFor = width;

        int treeWidth = Math.clamp(width / 4, Math.min(185, width * 3 / 10), 300);
        int formWidth = Math.clamp(width * 35L / 100, Math.min(245, width * 4 / 10), 440);
        int rest = width - treeWidth;
        details.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
        details.setWeights(wide ? new int[] {formWidth, rest - formWidth} : new int[] {1, 1});
        columns.setWeights(treeWidth, rest);
    }

    private void enlarge(boolean whole) {
        enlarged = whole;
        for (SashForm sash : List.of(columns, details)) {
            sash.getChildren()[0].setVisible(!whole);
            sash.layout(true);
        }
        makeRoom();
    }

    private void makeRoom() {
        estimates.setVisible(!enlarged && !(mesh.hasTool() && right.getSize().y < LOW));
    }

    private void editSelection() {
        refresh();
        form.focusFirst();
    }

    private void complain(String message) {
        site.getActionBars().getStatusLineManager().setErrorMessage(message.isEmpty() ? null : message);
    }

    /** Refreshes once the present event is over, since a form may have to replace the widget that sent it. */
    private void refreshSoon() {
        stale = true;
        columns.getDisplay().asyncExec(() -> {
            if (stale && !columns.isDisposed()) {
                refresh();
            }
        });
    }

    private void refresh() {
        if (Nodes.selected(session).isEmpty()) {
            session.select(List.of(session.root()));
        }
        stale = false;
        actions.refresh();
        form.refresh();
        mesh.refresh();
        estimates.refresh();
    }

    /** Keeps the page up with the session. */
    private final class Follower implements CaseSession.Listener {

        @Override
        public void modelChanged() {
            form.modelChanged();
            mesh.modelChanged();
            complain("");
            refreshSoon();
        }

        @Override
        public void modelReplaced() {
            modelChanged();
        }

        @Override
        public void reviewed() {
            refreshSoon();
        }

        @Override
        public void selectionChanged() {
            complain("");
            mesh.selectionChanged();
            refreshSoon();
        }
    }
}
