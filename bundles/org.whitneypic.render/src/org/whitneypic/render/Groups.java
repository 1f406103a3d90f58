package org.whitneypic.render;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** What drawing needs to know of a mesh's groups. */
final class Groups {
    private Groups() {}

    static BitSet members(Group group) {
        BitSet members = new BitSet();
        group.members().forEach(members::set);
        return members;
    }

    /** The middle of the member that is nearest to the mean of all. */
    static Vec3 heart(Mesh mesh, Group group) {
        List<Vec3> places = group.members()
                .mapToObj(member ->
                        group.dimension() == mesh.dimension() ? mesh.centroid(member) : mesh.facetCentroid(member))
                .toList();
        Vec3 mean = places.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / places.size());
        return places.stream()
                .min(Comparator.comparingDouble(place -> place.minus(mean).norm()))
                .orElse(mean);
    }
}
