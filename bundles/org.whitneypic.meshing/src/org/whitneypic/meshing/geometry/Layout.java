package org.whitneypic.meshing.geometry;

import java.util.List;

/**
 * A plane geometry to mesh.
 *
 * @param shapes painted in order; they may overlap and share sides
 * @param periodic the sides that are to get matching vertices
 */
public record Layout(List<Shape> shapes, Sizing sizing, List<Pair> periodic) {
    /** The names of two sides that are one another's translation. */
    public record Pair(String group, String partner) {}

    public Layout {
        shapes = List.copyOf(shapes);
        periodic = List.copyOf(periodic);
    }
}
