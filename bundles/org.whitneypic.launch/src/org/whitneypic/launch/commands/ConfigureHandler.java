package org.whitneypic.launch.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.config.Launches;

/** Opens the Run Configurations dialog on the configuration that Run would launch. */
public final class ConfigureHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        try {
            Launches.edit(window.getShell(), Launches.inView(window, Optional.empty()));
        } catch (CoreException e) {
            Ui.report(e);
        }
        return null;
    }
}
