package org.whitneypic.workbench;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;
/** Keeps in sight what the user has just asked for: the run that starts or is chosen, and the file that opens. */
public final class PerspectiveGuide extends PerspectiveAdapter implements RunsListener {
    private final IWorkbenchWindow window;
    private final Display display;

    private PerspectiveGuide(IWorkbenchWindow window) {
        this.window = window;
        display = window.getShell().getDisplay();
    }

    /** Guides a window for as long as it is open. */
    public static void attach(IWorkbenchWindow window) {
        var guide = new PerspectiveGuide(window);
        window.addPerspectiveListener(guide);
        Runs.shared().addListener(guide);
        window.getShell().addDisposeListener(_ -> Runs.shared().removeListener(guide));
    }

    @Override
    public void changed(Run run, Change change) {
        if (change == Change.CHOSEN && Runs.shared().chosen().isPresent()) {
            later(this::showRun);
        }
    }

    private void showRun(IWorkbenchPage page) {
        if (!isIn(page, Ids.DESIGN)) {
            return;
        }
        IViewPart fields = page.findView(Ids.FIELDS);
        IViewPart diagnostics = page.findView(Ids.DIAGNOSTICS);
        if (fields == null || diagnostics == null || !page.isPartVisible(fields) || !page.isPartVisible(diagnostics)) {
            switchTo(page, Ids.RESULTS);
        }
    }

    @Override
    public void perspectiveChanged(IWorkbenchPage changed, IPerspectiveDescriptor perspective, String change) {
        if (IWorkbenchPage.CHANGE_EDITOR_AREA_SHOW.equals(change) && Ids.RESULTS.equals(perspective.getId())) {
            later(this::showEditor);
        }
    }

    private void showEditor(IWorkbenchPage page) {
        if (isIn(page, Ids.RESULTS) && page.isEditorAreaVisible()) {
            IEditorPart editor = page.getActiveEditor();
            page.setEditorAreaVisible(false);
            switchTo(page, Ids.DESIGN);
            if (editor != null) {
                page.activate(editor);
            }
        }
    }

    private static boolean isIn(IWorkbenchPage page, String perspective) {
        return page.getPerspective() != null
                && perspective.equals(page.getPerspective().getId());
    }

    private void switchTo(IWorkbenchPage page, String perspective) {
        page.setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
    }

    private void later(Consumer<IWorkbenchPage> action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> Optional.ofNullable(window.getActivePage()).ifPresent(action));
        }
    }
}
