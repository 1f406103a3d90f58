package org.whitneypic.launch.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.config.Launches;

/** Runs the selected or edited case. With neither, it repeats the last launch. */
public final class RunHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<String> run = Optional.ofNullable(event.getParameter("org.whitneypic.launch.runName"));
        try {
            Launches.inView(window, run)
                    .ifPresentOrElse(
                            Launches::launch,
                            () -> MessageDialog.openInformation(
                                    window.getShell(),
                                    "Nothing to Run",
                                    "Open a case, or select one in the Project Explorer, and run again."
                                            + " File > New has examples to begin with."));
        } catch (CoreException e) {
            Ui.report(e);
        }
        return null;
    }
}
