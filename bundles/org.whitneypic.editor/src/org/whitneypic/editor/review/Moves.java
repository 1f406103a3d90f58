package org.whitneypic.editor.review;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;

/** Reads from a change of the workspace what became of a file. */
public final class Moves {

    private Moves() {}

    /** Whether the file has left its place, be it moved or deleted. */
    public static boolean hasLeft(IFile file, IResourceChangeEvent change) {
        return removal(file, change).isPresent();
    }

    /** Where the file has been moved. */
    public static Optional<IFile> destination(IFile file, IResourceChangeEvent change) {
        return removal(file, change)
                .map(IResourceDelta::getMovedToPath)
                .map(file.getWorkspace().getRoot()::getFile);
    }

    private static Optional<IResourceDelta> removal(IFile file, IResourceChangeEvent change) {
        return Optional.ofNullable(change.getDelta())
                .map(delta -> delta.findMember(file.getFullPath()))
                .filter(delta -> delta.getKind() == IResourceDelta.REMOVED);
    }
}
