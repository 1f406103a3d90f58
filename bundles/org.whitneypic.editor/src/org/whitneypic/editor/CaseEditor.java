package org.whitneypic.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.review.Markers;
import org.whitneypic.editor.review.Remark;
import org.whitneypic.editor.review.Reviewer;
import org.whitneypic.editor.review.Verdict;
import org.whitneypic.editor.session.StoredCase;
import org.whitneypic.editor.session.TextSession;
import org.whitneypic.editor.views.CaseOutline;
import org.whitneypic.editor.views.CaseProperties;
import org.whitneypic.editor.views.SessionSelection;
import org.whitneypic.editor.xml.XmlPage;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.validation.Finding;

/** Edits a case on a Design page and an XML page, which share one {@link CaseSession}. */
public final class CaseEditor extends MultiPageEditorPart implements IGotoMarker {

    /** The editor's id. */
    public static final String ID = "org.whitneypic.editor.case";

    private static final int DESIGN = 0;
    private static final int XML = 1;
    private static final int TYPING_MILLIS = 200;
    private static final List<ActionFactory> PAGE_ACTIONS = List.of(
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    private final Reviewer reviewer = new Reviewer();
    private final Runnable catchUp = () -> stored().session().catchUp();
    private @Nullable StoredCase stored;
    private @Nullable Parts parts;

    /** What exists once the widgets do. */
    private record Parts(
            Background background,
            CaseStorage storage,
            Header header,
            DesignHost design,
            XmlPage xml,
            UndoActionHandler undo,
            RedoActionHandler redo) {}

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        stored = new StoredCase(CaseStorage.pathOf(input), reviewer.sourceTypes());
        site.setSelectionProvider(new SessionSelection(session()));
        setPartName(input.getName());
    }

    /** The open case. */
    public CaseSession session() {
        return stored().session();
    }

    private StoredCase stored() {
        return Objects.requireNonNull(stored);
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        var frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        var pages = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        return pages;
    }

    @Override
    protected void createPages() {
        TextSession session = stored().session();
        Composite pages = getContainer().getParent();
        Composite frame = pages.getParent();
        var background = new Background(
                frame.getDisplay(),
                stored(),
                reviewer,
                this::show,
                () -> parts().storage.refresh());
        var header = new Header(frame, getSite(), session, background::estimate, this::reveal);
        var storage = new CaseStorage(this, stored(), background, new Notice(frame));
        new GmshStrip(frame, getSite(), background::requestReview).follow(session);
        GridDataFactory.fillDefaults().applyTo(new Label(frame, SWT.SEPARATOR | SWT.HORIZONTAL));
        pages.moveBelow(null);
        var design = new DesignHost(getContainer(), session, getEditorSite(), this::reveal);
        var xml = new XmlPage(session);
        parts = new Parts(
                background,
                storage,
                header,
                design,
                xml,
                new UndoActionHandler(getSite(), session.undoContext()),
                new RedoActionHandler(getSite(), session.undoContext()));
        setPageText(addPage(design.control()), "Design");
        try {
            setPageText(addPage(xml, XmlPage.INPUT), "XML");
        } catch (PartInitException e) {
            throw new IllegalStateException("The XML page refuses its own input", e);
        }
        var changes = new Changes();
        session.addListener(changes);
        session.document().addDocumentListener(changes);
        storage.showState();
        background.requestReview();
        if (!session.isReadable()) {
            reveal(Remark.of(session.faults().getFirst()));
        }
    }

    private void show(Verdict verdict) {
        parts().xml.annotate(verdict.remarks());
        parts().header.show(verdict.remarks());
        parts().storage.mark(verdict.remarks());
        stored().session().publish(verdict.on(session().file()));
    }

    @Override
    public void gotoMarker(IMarker marker) {
        reveal(Markers.remark(marker));
    }

    /** Goes to the node and field, unless the user is working on the text or there is nothing else to go to. */
    private void reveal(Remark remark) {
        catchUp.run();
        Optional<Finding> finding = session().isReadable() ? remark.in(session().file()) : Optional.empty();
        if (finding.isPresent() && getActivePage() == DESIGN) {
            parts().design.reveal(finding.get());
        } else {
            setActivePage(XML);
            parts().xml.reveal(remark);
        }
    }

    @Override
    protected void pageChange(int page) {
        catchUp.run();
        super.pageChange(page);
        if (equals(getSite().getPage().getActiveEditor())) {
            fillActionBars();
        }
    }

    @Override
    public void setFocus() {
        if (getActivePage() == DESIGN) {
            parts().design.setFocus();
        } else {
            super.setFocus();
        }
    }

    void fillActionBars() {
        if (parts == null) {
            return;
        }
        IActionBars bars = getEditorSite().getActionBars();
        for (ActionFactory action : PAGE_ACTIONS) {
            String id = action.getId();
            bars.setGlobalActionHandler(id, getActivePage() == XML ? parts.xml.getAction(id) : parts.design.action(id));
        }
        offerHistory(bars);
    }

    private void offerHistory(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), parts().undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), parts().redo);
        bars.updateActionBars();
    }

    /** A {@link RunConfiguration} is the run that the header shows, if the case has several. */
    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == IGotoMarker.class) {
            return type.cast(this);
        }
        if (parts != null && type == IContentOutlinePage.class) {
            return type.cast(new CaseOutline(session(), this::offerHistory));
        }
        if (parts != null && type == IPropertySheetPage.class) {
            return type.cast(new CaseProperties(session(), this::offerHistory));
        }
        if (parts != null && type == RunConfiguration.class) {
            return type.cast(parts.header.picked().orElse(null));
        }
        return super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return stored != null && stored.isDirty();
    }

    void updateDirtyMark() {
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!parts().storage.save()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        parts().storage.saveAs();
    }

    /** Saves to another file and goes on with that. Relative paths in the case keep naming the same files. */
    public void saveAs(Path target) {
        parts().storage.saveAs(target);
    }

    void continueAs(IEditorInput input) {
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    @Override
    public String getTitleToolTip() {
        return stored == null ? super.getTitleToolTip() : stored.path().toString();
    }

    @Override
    public void dispose() {
        if (parts != null) {
            Display.getCurrent().timerExec(-1, catchUp);
            parts.background.stop();
            parts.storage.dispose();
            parts.undo.dispose();
            parts.redo.dispose();
        }
        super.dispose();
        if (stored != null) {
            stored.session().dispose();
        }
    }

    /** Passes changes of the text on to the model after a pause, and those of the model on to the review. */
    private final class Changes implements IDocumentListener, CaseSession.Listener {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            updateDirtyMark();
            Display.getCurrent().timerExec(TYPING_MILLIS, catchUp);
        }

        @Override
        public void modelChanged() {
            parts().background.requestReview();
        }

        @Override
        public void modelReplaced() {
            modelChanged();
        }
    }
}
