package org.whitneypic.workbench;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** A page in the editor area that shows something of Whitney's own, and has nothing to save. */
public abstract class ReadOnlyPage extends EditorPart {
    /** Opens the page that has this editor id, or brings it forward. */
    public static void show(IWorkbenchPage page, String id) {
        try {
            page.openEditor(new Input(id), id);
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** Makes the sheet that holds a page's text. It scrolls, and the dark theme knows it by its id. */
    protected static ScrolledComposite createSheet(Composite parent) {
        var sheet = new ScrolledComposite(parent, SWT.V_SCROLL);
        sheet.setData("org.eclipse.e4.ui.css.id", "WhitneyPage");
        sheet.setExpandHorizontal(true);
        sheet.setExpandVertical(true);
        sheet.getVerticalBar().setIncrement(20);
        return sheet;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }

    /** There is one page of each kind. */
    private record Input(String id) implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return descriptor().getImageDescriptor();
        }

        @Override
        public String getName() {
            return descriptor().getLabel();
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public <T> @Nullable T getAdapter(Class<T> type) {
            return null;
        }

        private IEditorDescriptor descriptor() {
            return PlatformUI.getWorkbench().getEditorRegistry().findEditor(id);
        }
    }
}
