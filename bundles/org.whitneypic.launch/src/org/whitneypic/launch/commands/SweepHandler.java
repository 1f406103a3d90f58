package org.whitneypic.launch.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.whitneypic.launch.config.Launches;

/** Opens the Run Configurations dialog on a sweep of the selected or edited case. */
public final class SweepHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Launches.editSweep(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }
}
