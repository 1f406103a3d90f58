package org.whitneypic.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.Bodies;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.Unknowns;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** How a device's metal hangs together. It takes no matrix to find out. */
public final class Conductors {
    private final Device device;
    private final Bodies bodies;
    private final int nodeCount;

    private Conductors(Device device) {
        this.device = device;
        var adjacency = new Adjacency(device);
        Numbering nodes = Unknowns.of(adjacency).nodes();
        bodies = new Bodies(adjacency, nodes);
        nodeCount = nodes.count();
    }

    public static Conductors of(Device device) {
        return new Conductors(device);
    }

    /**
     * Tells whether two conducting walls are one piece of metal, directly or through other conductors.
     *
     * @return a vertex that they share, or else one of the first wall on that piece
     */
    public Optional<Vec3> contact(int wallA, int wallB) {
        Group other = device.walls().get(wallB).facets();
        Set<Integer> pieces = other.members().mapToObj(bodies::ofFacet).collect(Collectors.toSet());
        Set<Integer> theirs = vertices(other.members()).boxed().collect(Collectors.toSet());
        int[] joined = vertices(device.walls()
                        .get(wallA)
                        .facets()
                        .members()
                        .filter(facet -> pieces.contains(bodies.ofFacet(facet))))
                .toArray();
        return IntStream.concat(Arrays.stream(joined).filter(theirs::contains), Arrays.stream(joined))
                .mapToObj(device.mesh()::position)
                .findFirst();
    }

    private IntStream vertices(IntStream facets) {
        Mesh mesh = device.mesh();
        return facets.flatMap(facet -> IntStream.range(0, mesh.dimension()).map(k -> mesh.facetVertex(facet, k)));
    }

    /** Whether a part of the mesh has no conductor or open boundary. A uniform background cancels its net charge. */
    public boolean isClosed() {
        return IntStream.range(0, nodeCount).anyMatch(bodies::isClosed);
    }
}
