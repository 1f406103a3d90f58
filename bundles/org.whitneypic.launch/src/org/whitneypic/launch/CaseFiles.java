package org.whitneypic.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Goes between the paths that runs work with and the resources and editors of the workbench. */
public final class CaseFiles {
    private CaseFiles() {}

    /** The case that a selected element or an editor's input stands for. */
    public static Optional<Path> of(@Nullable Object element) {
        Optional<Path> path = Optional.ofNullable(Adapters.adapt(element, IResource.class))
                .filter(IFile.class::isInstance)
                .map(IResource::getLocation)
                .map(IPath::toPath);
        if (path.isEmpty()
                && element instanceof IURIEditorInput input
                && EFS.SCHEME_FILE.equals(input.getURI().getScheme())) {
            path = Optional.of(Path.of(input.getURI()));
        }
        return path.filter(file -> isCase(file.toString()));
    }

    /** The cases in all open projects. */
    public static List<Path> inWorkspace() throws CoreException {
        List<Path> cases = new ArrayList<>();
        root().accept(
                        proxy -> {
                            if (proxy.getType() == IResource.FILE && isCase(proxy.getName())) {
                                of(proxy.requestResource()).ifPresent(cases::add);
                            }
                            return true;
                        },
                        IResource.NONE);
        return cases;
    }

    /** The workspace's file at a path, if it has one. */
    public static Optional<IFile> resource(Path file) {
        return Arrays.stream(root().findFilesForLocationURI(file.toUri()))
                .filter(IResource::exists)
                .findFirst();
    }

    /** Refuses a case that an editor has changed and not saved. The readers are named as in "the ranks read". */
    public static void requireSaved(Path file, String readers) throws InputException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        boolean unsaved = workbench
                .getDisplay()
                .syncCall(() -> Arrays.stream(workbench.getWorkbenchWindows())
                        .flatMap(window -> Arrays.stream(window.getPages()))
                        .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
                        .anyMatch(editor -> of(editor.getEditorInput()).equals(Optional.of(file))));
        if (unsaved) {
            throw new InputException(
                    new Place("Case", 0),
                    file.getFileName() + " has unsaved edits, and " + readers + " the file. Save it, and run again.");
        }
    }

    /** Opens a file in its editor, at a line if that is above 0. */
    public static void open(IWorkbenchPage page, Path file, int line) {
        try {
            Optional<IFile> resource = resource(file);
            if (resource.isEmpty()) {
                IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()));
                return;
            }
            IEditorPart editor = IDE.openEditor(page, resource.get());
            if (editor != null && line > 0) {
                reveal(editor, resource.get(), line);
            }
        } catch (CoreException e) {
            Ui.report(e);
        }
    }

    /** The editor's own marker leads to the very field. Any other leads to the line. */
    private static void reveal(IEditorPart editor, IFile file, int line) throws CoreException {
        for (IMarker problem : file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)) {
            if (problem.getAttribute(IMarker.LINE_NUMBER, 0) == line) {
                IDE.gotoMarker(editor, problem);
                return;
            }
        }
        IMarker place = file.createMarker(IMarker.TEXT, Map.of(IMarker.LINE_NUMBER, line));
        try {
            IDE.gotoMarker(editor, place);
        } finally {
            place.delete();
        }
    }

    /** Lets the Project Explorer see, in the background, that a folder has been made, filled or removed. */
    public static void refresh(Path folder) {
        Job job = Job.createSystem("Refreshing " + folder, monitor -> {
            for (IContainer container : root().findContainersForLocationURI(folder.toUri())) {
                IResource highestNew = container;
                while (highestNew.getParent() != null && !highestNew.getParent().exists()) {
                    highestNew = highestNew.getParent();
                }
                highestNew.refreshLocal(IResource.DEPTH_INFINITE, monitor);
            }
        });
        Ui.later(job::schedule);
    }

    private static boolean isCase(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".wpic");
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
