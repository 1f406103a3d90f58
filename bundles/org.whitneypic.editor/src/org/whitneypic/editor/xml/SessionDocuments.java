package org.whitneypic.editor.xml;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.jspecify.annotations.Nullable;

/** Hands a session's text to the text editor. Files are the business of the case editor, not of its page. */
final class SessionDocuments extends AbstractDocumentProvider {

    /** The page's input, which stays the same when the file moves, so that the history stays too. */
    static final IEditorInput INPUT = new Input();

    private final IDocument document;
    private final IAnnotationModel annotations;

    SessionDocuments(IDocument document, IAnnotationModel annotations) {
        this.document = document;
        this.annotations = annotations;
    }

    @Override
    protected IDocument createDocument(Object element) {
        return document;
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object element) {
        return annotations;
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object element, IDocument text, boolean overwrite) {
        throw new UnsupportedOperationException("The case editor saves for its pages");
    }

    @Override
    protected @Nullable IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public boolean isReadOnly(Object element) {
        return false;
    }

    @Override
    public boolean isModifiable(Object element) {
        return true;
    }

    private static final class Input implements IEditorInput {
        @Override
        public <T> @Nullable T getAdapter(Class<T> type) {
            return null;
        }

        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return ImageDescriptor.getMissingImageDescriptor();
        }

        @Override
        public String getName() {
            return "XML";
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return "";
        }
    }
}
