package org.whitneypic.meshing;

import java.util.List;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;

/** A mesh in its file's units, with what the user should be told about it. */
public record LoadedMesh(Mesh mesh, List<Problem> warnings) {
    /** Copies the warnings. */
    public LoadedMesh {
        warnings = List.copyOf(warnings);
    }
}
