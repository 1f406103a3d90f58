package org.whitneypic.engine.forms;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;

/** The local numbering of a cell's edges and facets. */
public enum Simplex {
    TRIANGLE(2, new int[] {0, 0, 1}, new int[] {1, 2, 2}),
    TETRAHEDRON(3, new int[] {0, 0, 0, 1, 1, 2}, new int[] {1, 2, 3, 2, 3, 3});

    /** The electric forms in a cell of either shape. */
    public static final int ELECTRIC_FORMS = 6;

    /** The magnetic forms in a cell of either shape. */
    public static final int MAGNETIC_FORMS = 4;

    private final int dimension;
    private final int[] tails;
    private final int[] heads;

    Simplex(int dimension, int[] tails, int[] heads) {
        this.dimension = dimension;
        this.tails = tails;
        this.heads = heads;
    }

    public static Simplex of(Mesh mesh) {
        return mesh.dimension() == 2 ? TRIANGLE : TETRAHEDRON;
    }

    public int dimension() {
        return dimension;
    }

    public int corners() {
        return dimension + 1;
    }

    public int edges() {
        return tails.length;
    }

    /** The corner at which an edge starts. */
    public int tail(int edge) {
        return tails[edge];
    }

    /** The corner at which an edge ends. */
    public int head(int edge) {
        return heads[edge];
    }

    /** The edge from a corner to a later one. */
    int edge(int tail, int head) {
        return tail * (2 * dimension - 1 - tail) / 2 + head - 1;
    }

    /** Whether an electric form's edge, or its line along z, ends at a corner. */
    boolean touches(int form, int corner) {
        return form < edges() ? tails[form] == corner || heads[form] == corner : form - edges() == corner;
    }

    /** The edges of the facet opposite a corner. */
    int[] edgesOf(int facet) {
        return IntStream.range(0, edges()).filter(edge -> !touches(edge, facet)).toArray();
    }

    /** The barycentric coordinates of the centroid. */
    public double[] centroid() {
        return DoubleStream.generate(() -> 1.0 / corners()).limit(corners()).toArray();
    }

    /** The k-th corner of the face that carries a magnetic form. */
    static int faceCorner(int form, int k) {
        return k < form ? k : k + 1;
    }

    /** Whether a magnetic form belongs to a side face of a triangle's prism, which has two corners in the plane. */
    boolean isSideFace(int form) {
        return this == TRIANGLE && form < corners();
    }
}
