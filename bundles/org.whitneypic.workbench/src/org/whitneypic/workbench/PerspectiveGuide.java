package org.whitneypic.workbench;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Leads back to Design when a file is opened in Results, which has no room for an editor. */
final class PerspectiveGuide implements IPartListener2, IWindowListener {
    private PerspectiveGuide() {}

    /** Watches the windows that are open, and those to come. */
    static void install(IWorkbench workbench) {
        var guide = new PerspectiveGuide();
        workbench.addWindowListener(guide);
        List.of(workbench.getWorkbenchWindows()).forEach(guide::windowOpened);
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        // Only its parts matter.
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
        // Only its parts matter.
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        // Its listeners go with it.
    }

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
