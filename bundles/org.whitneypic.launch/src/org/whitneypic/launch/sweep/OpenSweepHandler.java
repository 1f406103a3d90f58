package org.whitneypic.launch.sweep;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Shows the sweep in the selected folder, or else asks for a folder. */
public final class OpenSweepHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Shell shell = HandlerUtil.getActiveShellChecked(event);
        Optional.ofNullable(Adapters.adapt(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class))
                .filter(resource -> event.getParameter("org.whitneypic.launch.selected") != null)
                .map(IResource::getLocation)
                .map(IPath::toPath)
                .ifPresentOrElse(SweepFolders::open, () -> SweepFolders.open(shell));
        return null;
    }
}
