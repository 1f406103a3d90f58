package org.whitneypic.workbench.files;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** File > Open. */
public final class OpenHandler extends AbstractHandler {
    private static final String FOLDER = "folder";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                .getDialogSettings();
        var dialog = new FileDialog(HandlerUtil.getActiveShellChecked(event), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open");
        dialog.setFilterNames(new String[] {"Cases (*.wpic)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.wpic;*.WPIC", "*"});
        dialog.setFilterPath(settings.get(FOLDER));
        if (dialog.open() != null) {
            settings.put(FOLDER, dialog.getFilterPath());
            Path folder = Path.of(dialog.getFilterPath());
            Opener.open(
                    Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList());
        }
        return null;
    }
}
