package org.whitneypic.launch.view;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Open Run Folder. It asks for the folder unless the command names one. */
public final class OpenFolderHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        String folder = event.getParameter("org.whitneypic.launch.folder");
        if (folder == null) {
            RunFolders.open(HandlerUtil.getActiveShellChecked(event));
        } else {
            RunFolders.open(Path.of(folder));
        }
        return null;
    }
}
