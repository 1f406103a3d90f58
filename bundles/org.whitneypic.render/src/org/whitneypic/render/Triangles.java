package org.whitneypic.render;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Triangles in space that each lie in or on a cell of a mesh. */
sealed interface Triangles permits Triangles.Cells, Shell, Section {
    Mesh mesh();

    int count();

    /** The point at a triangle's corner 0, 1 or 2. */
    int corner(int triangle, int k);

    int cell(int triangle);

    /** Unless said otherwise, the points are the mesh's vertices. */
    default int pointCount() {
        return mesh().vertexCount();
    }

    default Vec3 position(int point) {
        return mesh().position(point);
    }

    /** The value at a point of what is linear between the mesh's vertices. */
    default double value(int point, double[] ofVertices) {
        return ofVertices[point];
    }

    /** The cells of a mesh of triangles. */
    record Cells(Mesh mesh) implements Triangles {
        @Override
        public int count() {
            return mesh.cellCount();
        }

        @Override
        public int corner(int triangle, int k) {
            return mesh.cellVertex(triangle, k);
        }

        @Override
        public int cell(int triangle) {
            return triangle;
        }
    }
}
