package org.whitneypic.editor.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.review.Remark;
import org.whitneypic.editor.session.TextSession;
import org.whitneypic.io.Severity;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.validation.Finding;

/** The case as text, in Eclipse's text editor. The caret and the session's selection follow each other. */
public final class XmlPage extends TextEditor {

    /** The input to give it. */
    public static final IEditorInput INPUT = SessionDocuments.INPUT;

    private static final Pattern ATTRIBUTE_OR_TAG = Pattern.compile("<[^\\s/>]++|[^=]++=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

    private final TextSession session;
    private final AnnotationModel annotations = new AnnotationModel();
    private Annotation[] shown = {};

    public XmlPage(TextSession session) {
        this.session = session;
        setDocumentProvider(new SessionDocuments(session.document(), annotations));
        setSourceViewerConfiguration(new Configuration(getPreferenceStore()));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ((IPostSelectionProvider) getSelectionProvider()).addPostSelectionChangedListener(_ -> leadSelection());
        session.addListener(new CaseSession.Listener() {
            @Override
            public void selectionChanged() {
                followSelection();
            }
        });
    }

    /** Underlines what is wrong with the present text. */
    public void annotate(List<Remark> remarks) {
        Map<Annotation, Position> added = new HashMap<>();
        for (Remark remark : remarks) {
            String type = "org.eclipse.ui.workbench.texteditor."
                    + (remark.severity() == Severity.ERROR ? "error" : "warning");
            IRegion region = region(remark);
            added.put(
                    new Annotation(type, false, remark.message()),
                    new Position(region.getOffset(), region.getLength()));
        }
        annotations.replaceAnnotations(shown, added);
        shown = added.keySet().toArray(Annotation[]::new);
    }

    /** Puts the caret where a remark points. */
    public void reveal(Remark remark) {
        selectAndReveal(region(remark).getOffset(), 0);
    }

    /** Moves the caret to the selected element, unless it is there or the user is typing. */
    private void followSelection() {
        if (!getSourceViewer().getTextWidget().isFocusControl()
                && session.isInStep()
                && session.selection().size() == 1
                && session.selection().getFirst() instanceof EObject element
                && session.contains(element)
                && !element.equals(elementAtCaret())) {
            int offset = session.file().offset(element, null);
            getSourceViewer().setSelectedRange(offset, 0);
            getSourceViewer().revealRange(offset, 0);
        }
    }

    private void leadSelection() {
        if (getSourceViewer() != null && getSourceViewer().getTextWidget().isFocusControl()) {
            session.catchUp();
            if (session.isReadable()) {
                session.select(List.of(elementAtCaret()));
            }
        }
    }

    /** The last element that begins before the caret, or after only blanks. A parameter stands for its source. */
    private EObject elementAtCaret() {
        CaseFile file = session.file();
        String text = file.text();
        int caret = getSourceViewer().getSelectedRange().x;
        while (text.startsWith(" ", caret) || text.startsWith("\t", caret)) {
            caret++;
        }
        EObject best = file.root();
        for (var elements = file.root().eAllContents(); elements.hasNext(); ) {
            EObject element = elements.next();
            int offset = file.offset(element, null);
            if (offset <= caret && offset > file.offset(best, null) && !(element instanceof Parameter)) {
                best = element;
            }
        }
        return best;
    }

    /** The attribute or the tag's name, or else the line without its indentation. */
    private IRegion region(Remark remark) {
        IDocument document = session.document();
        Optional<Finding> finding = session.isInStep() ? remark.in(session.file()) : Optional.empty();
        if (finding.isPresent()) {
            int offset =
                    session.file().offset(finding.get().element(), finding.get().feature());
            Matcher part = ATTRIBUTE_OR_TAG.matcher(session.file().text()).region(offset, document.getLength());
            return new Region(offset, part.lookingAt() ? part.end() - offset : 0);
        }
        try {
            IRegion line = document.getLineInformation(Math.clamp(remark.line(), 1, document.getNumberOfLines()) - 1);
            int length = document.get(line.getOffset(), line.getLength())
                    .stripLeading()
                    .length();
            return new Region(line.getOffset() + line.getLength() - length, length);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    protected boolean isPrefQuickDiffAlwaysOn() {
        return false;
    }

    @Override
    protected boolean affectsTextPresentation(PropertyChangeEvent event) {
        return event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND) || super.affectsTextPresentation(event);
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.UNDO);
        addAction(menu, ITextEditorActionConstants.REDO);
        menu.add(new Separator());
        addAction(menu, ITextEditorActionConstants.CUT);
        addAction(menu, ITextEditorActionConstants.COPY);
        addAction(menu, ITextEditorActionConstants.PASTE);
        menu.add(new Separator());
        addAction(menu, ITextEditorActionConstants.FIND);
        addAction(menu, ITextEditorActionConstants.GOTO_LINE);
    }

    @Override
    protected void rulerContextMenuAboutToShow(IMenuManager menu) {
        addAction(menu, ITextEditorActionConstants.GOTO_LINE);
    }

    /** Eclipse's hovers and indentation, with colours and without spelling. */
    private static final class Configuration extends TextSourceViewerConfiguration {

        Configuration(IPreferenceStore preferences) {
            super(preferences);
        }

        @Override
        public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            var colours = new XmlColours(viewer);
            var reconciler = new PresentationReconciler();
            reconciler.setDamager(colours, IDocument.DEFAULT_CONTENT_TYPE);
            reconciler.setRepairer(colours, IDocument.DEFAULT_CONTENT_TYPE);
            return reconciler;
        }

        @Override
        public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
            return null;
        }

        @Override
        public @Nullable IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
            return null;
        }
    }
}
