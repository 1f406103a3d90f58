package org.whitneypic.workbench;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Leads back to Design when a file is opened in Results, which has no room for an editor. */
final class PerspectiveGuide implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            IWorkbenchPage page = part.getPage();
            // A switch of perspectives activates parts in passing, so only the outcome counts.
            Display.getCurrent().asyncExec(() -> showEditor(page));
        }
    }

    private static void showEditor(IWorkbenchPage page) {
        IPerspectiveDescriptor perspective = page.getPerspective();
        if (perspective != null
                && Ids.RESULTS.equals(perspective.getId())
                && page.isEditorAreaVisible()
                && page.getActivePart() instanceof IEditorPart editor) {
            page.setEditorAreaVisible(false);
            page.setPerspective(
                    PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Ids.DESIGN));
            page.activate(editor);
        }
    }
}
