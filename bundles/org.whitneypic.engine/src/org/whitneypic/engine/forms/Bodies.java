package org.whitneypic.engine.forms;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Classes;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.mesh.Mesh;

/**
 * The nodes that share a static potential. A body is a connected piece of metal, or an open boundary that touches none
 * and so stands for a ground far away. Bodies and the mesh's connected parts go by the number of their first node.
 */
public final class Bodies {
    /** The body of a node whose potential is its own. */
    public static final int NONE = -1;

    private final Mesh mesh;
    private final Numbering nodes;
    private final int[] bodies;
    private final int[] parts;
    private final BitSet exempt = new BitSet();
    private final BitSet grounded = new BitSet();

    public Bodies(Adjacency adjacency, Numbering nodes) {
        this.nodes = nodes;
        mesh = adjacency.mesh();
        var metal = new BitSet();
        var open = new BitSet();
        Classes conductors = patches(adjacency, Surface.CONDUCTOR, metal);
        Classes openings = patches(adjacency, Surface.OPEN, open);
        var touching = new BitSet();
        metal.stream().forEach(node -> touching.set(openings.leader(node)));
        var connected = new Classes(nodes.count());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 1; corner <= mesh.dimension(); corner++) {
                connected.join(nodes.unknown(cell, 0), nodes.unknown(cell, corner));
            }
        }
        parts = IntStream.range(0, nodes.count()).map(connected::leader).toArray();
        bodies = new int[nodes.count()];
        for (int node = 0; node < bodies.length; node++) {
            boolean far = open.get(node) && !touching.get(openings.leader(node));
            bodies[node] = far ? openings.leader(node) : NONE;
            if (metal.get(node)) {
                bodies[node] = conductors.leader(node);
            }
            if (bodies[node] != NONE) {
                grounded.set(parts[node]);
            }
        }
        exempt.or(metal);
        exempt.or(open);
    }

    private Classes patches(Adjacency adjacency, Surface surface, BitSet members) {
        var patches = new Classes(nodes.count());
        adjacency.forEach(surface, (cell, facet) -> {
            for (int k = 0; k < mesh.dimension(); k++) {
                int node = nodes.unknown(cell, Simplex.faceCorner(facet, k));
                members.set(node);
                patches.join(node, nodes.unknown(cell, Simplex.faceCorner(facet, 0)));
            }
        });
        return patches;
    }

    public int ofNode(int node) {
        return bodies[node];
    }

    /** The body that a facet of a conductor belongs to. */
    public int ofFacet(int facet) {
        int cell = mesh.facetCell(facet, 0);
        return bodies[nodes.unknown(cell, Simplex.faceCorner(mesh.oppositeCorner(cell, facet), 0))];
    }

    public int part(int node) {
        return parts[node];
    }

    /** Whether a node's part of the mesh has no body, so that no field line can leave it. */
    public boolean isClosed(int node) {
        return !grounded.get(parts[node]);
    }

    /** Whether Gauss' law holds at a node: it does off conductors and open boundaries. */
    public boolean obeysGauss(int node) {
        return !exempt.get(node);
    }
}
