package org.whitneypic.workbench.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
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
    private static final String CASES = "*.wpic;*.WPIC";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                .getDialogSettings();
        var dialog = new FileDialog(HandlerUtil.getActiveShellChecked(event), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open");
        dialog.setFilterNames(new String[] {"Cases and meshes", "Cases (*.wpic)", "All files"});
        dialog.setFilterExtensions(new String[] {CASES + ";" + meshes(), CASES, "*"});
        dialog.setFilterPath(settings.get(FOLDER));
        if (dialog.open() != null) {
            settings.put(FOLDER, dialog.getFilterPath());
            Path folder = Path.of(dialog.getFilterPath());
            Opener.open(
                    Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList());
        }
        return null;
    }

    private static String meshes() {
        return Stream.of("org.whitneypic.editor.meshType", "org.whitneypic.editor.geoType")
                .map(Platform.getContentTypeManager()::getContentType)
                .flatMap(type -> Stream.of(type.getFileSpecs(IContentType.FILE_EXTENSION_SPEC)))
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
    }
}
