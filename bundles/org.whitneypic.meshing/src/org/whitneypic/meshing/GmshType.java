package org.whitneypic.meshing;

import java.util.Optional;

/** One of the element types that Gmsh numbers: a shape, and how many nodes an element of that order lists. */
record GmshType(int number, Shape shape, int nodes) {
    /** Each shape's types as pairs of a number and a count of nodes, the first-order type first. */
    private static int[] table(Shape shape) {
        return switch (shape) {
            case POINT -> new int[] {15, 1};
            case LINE -> new int[] {1, 2, 8, 3, 26, 4, 27, 5, 28, 6, 62, 7, 63, 8, 64, 9, 65, 10, 66, 11};
            case TRIANGLE ->
                new int[] {
                    2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21, 42, 28, 43, 36, 44, 45, 45, 55, 46, 66,
                    52, 18, 53, 21, 54, 24, 55, 27, 56, 30
                };
            case TETRAHEDRON ->
                new int[] {
                    4, 4, 11, 10, 29, 20, 30, 35, 31, 56, 32, 22, 33, 28, 71, 84, 72, 120, 73, 165, 74, 220, 75, 286,
                    79, 34, 80, 40, 81, 46, 82, 52, 83, 58, 137, 16
                };
            case QUADRILATERAL -> new int[] {3, 4, 10, 9, 16, 8, 36, 16, 37, 25, 38, 36, 39, 12, 40, 16, 41, 20};
            case HEXAHEDRON -> new int[] {5, 8, 12, 27, 17, 20, 92, 64, 93, 125, 94, 216, 99, 32, 100, 44, 101, 56};
            case PRISM -> new int[] {6, 6, 13, 18, 18, 15, 90, 40, 91, 75, 106, 126, 111, 24, 112, 33, 113, 42};
            case PYRAMID -> new int[] {7, 5, 14, 14, 19, 13, 118, 30, 119, 55, 120, 91, 125, 21, 126, 29, 127, 37};
            case POLYGON, POLYHEDRON -> new int[0];
        };
    }

    static Optional<GmshType> numbered(int number) {
        for (Shape shape : Shape.values()) {
            int[] pairs = table(shape);
            for (int i = 0; i < pairs.length; i += 2) {
                if (pairs[i] == number) {
                    return Optional.of(new GmshType(number, shape, pairs[i + 1]));
                }
            }
        }
        return Optional.empty();
    }

    /** The first-order line, triangle or tetrahedron. */
    static GmshType simplex(int dimension) {
        Shape shape = Shape.simplex(dimension);
        return new GmshType(table(shape)[0], shape, dimension + 1);
    }
}
