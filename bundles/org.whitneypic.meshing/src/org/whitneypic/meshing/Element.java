package org.whitneypic.meshing;

import java.util.stream.IntStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** An element as a file lists it: the tags of its nodes, corners first. */
record Element(Shape shape, long[] nodes, Place place) {
    /** Refuses a simplex that lacks corners. */
    static Element of(Shape shape, long[] nodes, Place place) throws InputException {
        if (shape.isSimplex() && nodes.length <= shape.dimension()) {
            throw Values.damaged(place, "one of the " + shape.plural() + " has only " + nodes.length + " nodes");
        }
        return new Element(shape, nodes, place);
    }

    /** This element, for a format that lists its corners at these positions among the other nodes. */
    Element withCornersAt(int... positions) {
        long[] sorted = nodes.clone();
        for (int corner = 0; corner < positions.length; corner++) {
            sorted[corner] = nodes[positions[corner]];
            if (positions[corner] >= positions.length) {
                sorted[positions[corner]] = nodes[corner];
            }
        }
        return new Element(shape, sorted, place);
    }

    /** The side of a simplex that lies opposite a corner. */
    Element side(int opposite) {
        long[] corners = IntStream.rangeClosed(0, shape.dimension())
                .filter(corner -> corner != opposite)
                .mapToLong(corner -> nodes[corner])
                .toArray();
        return new Element(Shape.simplex(shape.dimension() - 1), corners, place);
    }
}
