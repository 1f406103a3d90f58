package org.whitneypic.model.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.SourceDeclaration;

/**
 * What the rules need to know beyond the case itself. A validation asks each question only when it
 * needs the answer. Rules that get no answer stay silent.
 */
public interface Surroundings {

    /** The case's mesh in metres, or nothing if it cannot be had. Asked only if the mesh element has no errors. */
    Optional<Mesh> mesh();

    /**
     * The longest stable time step in seconds. Asked only if an electromagnetic run states its step, there is a mesh,
     * and the mesh, materials, boundaries and periodic pairs have no errors.
     */
    OptionalDouble courantLimit();

    /**
     * A place where two conductors, by their positions among the case's boundaries, are one piece of metal. Asked only
     * if the mesh, materials, boundaries and periodic pairs have no errors.
     */
    Optional<Vec3> contact(int boundary, int other);

    /** The folders in which a user may put plug-ins, the most fitting first. */
    default List<String> dropInFolders() {
        return List.of();
    }

    /** The installed source types. */
    List<SourceDeclaration> sourceTypes();
}
