package org.whitneypic.meshing;

/** The shapes of the elements that mesh files hold. */
enum Shape {
    POINT(0, "points"),
    LINE(1, "lines"),
    TRIANGLE(2, "triangles"),
    TETRAHEDRON(3, "tetrahedra"),
    QUADRILATERAL(2, "quadrilaterals"),
    HEXAHEDRON(3, "hexahedra"),
    PRISM(3, "prisms"),
    PYRAMID(3, "pyramids"),
    POLYGON(2, "polygons"),
    POLYHEDRON(3, "polyhedra");

    private final int dimension;
    private final String plural;

    Shape(int dimension, String plural) {
        this.dimension = dimension;
        this.plural = plural;
    }

    /** The point, line, triangle or tetrahedron. */
    static Shape simplex(int dimension) {
        return values()[dimension];
    }

    int dimension() {
        return dimension;
    }

    String plural() {
        return plural;
    }

    boolean isSimplex() {
        return compareTo(TETRAHEDRON) <= 0;
    }
}
