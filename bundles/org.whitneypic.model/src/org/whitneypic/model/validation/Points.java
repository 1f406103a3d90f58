package org.whitneypic.model.validation;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.Figures;

/** Points as messages show them. */
final class Points {

    private Points() {}

    /** With as many coordinates as the mesh has, as in "(0.5, 1) m". */
    static String text(Vec3 point, Mesh mesh) {
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> Figures.of(point.get(axis)))
                .collect(Collectors.joining(", ", "(", ") m"));
    }

    /** The middle of a facet. */
    static String ofFacet(int facet, Mesh mesh) {
        return text(mesh.facetCentroid(facet), mesh);
    }

    /** A place where a group of facets has cells on both sides, if there is one. */
    static Optional<String> inside(Group facets, Mesh mesh) {
        return facets.members()
                .filter(facet -> mesh.facetCell(facet, 1) != Mesh.NONE)
                .mapToObj(facet -> ofFacet(facet, mesh))
                .findFirst();
    }
}
