package org.whitneypic.meshing;

import java.nio.file.Path;
import java.util.List;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;

/**
 * A mesh in its file's units, with what the user should be told about it.
 *
 * @param companions the files that were read besides the one that was named
 */
public record LoadedMesh(Mesh mesh, List<Problem> warnings, List<Path> companions) {
    /** Copies the lists. */
    public LoadedMesh {
        warnings = List.copyOf(warnings);
        companions = List.copyOf(companions);
    }

    /** A mesh that came from one file, or from none. */
    public LoadedMesh(Mesh mesh, List<Problem> warnings) {
        this(mesh, warnings, List.of());
    }
}
