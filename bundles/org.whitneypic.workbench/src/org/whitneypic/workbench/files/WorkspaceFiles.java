package org.whitneypic.workbench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Makes any file a workspace file, so that it can have markers and launch configurations.
 *
 * <p>A file outside every project gets a link in the project "Opened files", in a virtual folder named after its
 * real one. Nothing is written beside the file, and its folder, which may be a whole home, is never scanned.
 */
public final class WorkspaceFiles {
    private static final String LINKS = "Opened files";

    private WorkspaceFiles() {}

    /** The workspace's handle of an existing file. This waits for the workspace, so keep it off the UI thread. */
    public static synchronized IFile of(Path file) throws CoreException, IOException {
        if (!Files.isRegularFile(file)) {
            throw new NoSuchFileException(file.toString());
        }
        // A case's paths are relative to where it is named, so a link to the file itself is not followed.
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
        Path location = folder.resolve(file.getFileName());
        for (IFile known : root().findFilesForLocationURI(location.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                if (known.exists()) {
                    return known;
                }
            }
        }
        IFile link = standIn(folder).getFile(location.getFileName().toString());
        // After a crash, opening the project may only now have brought this very link back.
        link.createLink(IPath.fromPath(location), IResource.REPLACE, null);
        return link;
    }

    /** Drops the links whose files are gone, and the folders that this leaves empty. */
    public static synchronized void dropDeadLinks() throws CoreException {
        IProject project = root().getProject(LINKS);
        if (!project.isOpen()) {
            return;
        }
        for (IResource member : project.members()) {
            if (member instanceof IFolder folder && folder.isVirtual()) {
                for (IResource link : folder.members()) {
                    if (link.isLinked()
                            && link.getLocation() != null
                            && Files.notExists(link.getLocation().toPath())) {
                        link.delete(true, null);
                    }
                }
                if (folder.members().length == 0) {
                    folder.delete(true, null);
                }
            }
        }
    }

    /** The virtual folder for a real one. Real folders of the same name are told apart by a number. */
    private static IFolder standIn(Path real) throws CoreException {
        IProject project = root().getProject(LINKS);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        String name = real.getFileName() == null
                ? "root"
                : real.getFileName().toString().replaceFirst("^\\.", "_");
        for (int number = 1; ; number++) {
            IFolder folder = project.getFolder(number == 1 ? name : name + " (" + number + ")");
            if (project.findMember(folder.getName()) == null) {
                folder.create(IResource.VIRTUAL, true, null);
                return folder;
            }
            if (folder.isVirtual() && Arrays.stream(folder.members()).allMatch(link -> liesIn(link, real))) {
                return folder;
            }
        }
    }

    private static boolean liesIn(IResource link, Path folder) {
        return link.getLocation() != null
                && folder.equals(link.getLocation().toPath().getParent());
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
