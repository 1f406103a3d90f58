package org.whitneypic.editor.design;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Caption;
import org.whitneypic.editor.design.content.Folder;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.form.Icons;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.validation.Finding;

/** A case's tree, which keeps up with the case, its findings and its selection until it is disposed. */
public final class CaseTree {

    private final CaseSession session;
    private final TreeViewer viewer;
    private final ResourceManager images;
    private boolean following;

    public CaseTree(Composite parent, CaseSession session) {
        this.session = session;
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        images = new LocalResourceManager(JFaceResources.getResources(), viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new Labels());
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(session);
        open();
        follow();
        viewer.addSelectionChangedListener(event -> {
            if (!following && !event.getSelection().isEmpty()) {
                session.select(event.getStructuredSelection().toList());
            }
        });
        var listener = new CaseSession.Listener() {
            @Override
            public void modelChanged() {
                quietly(viewer::refresh);
            }

            @Override
            public void modelReplaced() {
                modelChanged();
                open();
            }

            @Override
            public void reviewed() {
                modelChanged();
            }

            @Override
            public void selectionChanged() {
                follow();
            }
        };
        session.addListener(listener);
        viewer.getTree().addListener(SWT.Dispose, _ -> session.removeListener(listener));
    }

    /** The viewer. */
    public TreeViewer viewer() {
        return viewer;
    }

    /** Opens all but the variables and the outlines' points, which are many and would push the device out of sight. */
    private void open() {
        viewer.expandAll();
        viewer.collapseToLevel(Folder.of(Literals.CASE__VARIABLES), 1);
        if (session.root().getMesh() instanceof Geometry geometry) {
            geometry.getShapes().forEach(shape -> viewer.collapseToLevel(shape, 1));
        }
    }

    private void follow() {
        List<Object> nodes = Nodes.selected(session);
        if (!nodes.equals(viewer.getStructuredSelection().toList())) {
            quietly(() -> {
                viewer.setSelection(new StructuredSelection(nodes), true);
                nodes.forEach(node -> viewer.expandToLevel(node, 1));
            });
        }
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    /** Gives the viewer the {@link Nodes}. */
    private final class Content implements ITreeContentProvider {

        @Override
        public Object[] getElements(Object input) {
            return Nodes.top(session.root()).toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return Nodes.children(session.root(), node).toArray();
        }

        @Override
        public @Nullable Object getParent(Object node) {
            return Nodes.parent(node).orElse(null);
        }

        @Override
        public boolean hasChildren(Object node) {
            return getChildren(node).length > 0;
        }
    }

    /** A node's name, its detail in grey, its badge, and its findings as a tool tip. */
    private final class Labels extends StyledCellLabelProvider {

        @Override
        public void update(ViewerCell cell) {
            Caption caption = Caption.of(cell.getElement(), session);
            var text = new StyledString(caption.name());
            if (!caption.detail().isEmpty()) {
                text.append("  " + caption.detail(), StyledString.QUALIFIER_STYLER);
            }
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
            cell.setImage(images.get(Icons.badged(cell.getElement(), session)));
            super.update(cell);
        }

        @Override
        public @Nullable String getToolTipText(Object node) {
            List<Finding> findings = Nodes.findingsWithin(session, node);
            return findings.isEmpty()
                    ? null
                    : findings.stream()
                            .limit(5)
                            .map(each -> escapeMnemonics(each.message()).replace(". ", ".\n    "))
                            .collect(Collectors.joining("\n"));
        }
    }
}
