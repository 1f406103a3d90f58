package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Ui;

/** Run As, on case files and in their editors. */
public final class CaseShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection elements) {
            elements.stream().flatMap(each -> CaseFiles.of(each).stream()).forEach(CaseShortcut::launch);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        CaseFiles.of(editor.getEditorInput()).ifPresent(CaseShortcut::launch);
    }

    private static void launch(Path file) {
        try {
            Launches.launch(Configurations.forCase(file, Optional.empty()));
        } catch (CoreException e) {
            Ui.report(e);
        }
    }
}
