package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Regular meshes have the counts and measures of their boxes. */
class GridsTest {
    @Test
    void aRectangleHasTwoTrianglesABoxAndFourSides() {
        Mesh mesh = Grids.rectangle(3, 2, 1.5, 4);
        assertEquals(List.of("bottom/1/3", "left/1/2", "right/1/2", "top/1/3", "inside/2/12"), Meshes.groups(mesh));
        assertEquals(6, mesh.measure(), 1e-14);
    }

    @Test
    void eachSideOfABoxCoversItsPlane() {
        Vec3 size = new Vec3(2, 3, 5);
        Mesh mesh = Grids.box(2, 3, 4, size);
        assertEquals(30, mesh.measure(), 1e-13);
        List<String> sides = List.of("left", "right", "bottom", "top", "back", "front");
        for (int i = 0; i < sides.size(); i++) {
            Group side = mesh.facetGroup(sides.get(i)).orElseThrow();
            assertEquals(
                    30 / size.get(i / 2),
                    side.members().mapToDouble(mesh::facetMeasure).sum(),
                    1e-13);
            for (int vertex : Meshes.facetCorners(mesh, side.member(0))) {
                assertEquals(i % 2 * size.get(i / 2), mesh.coordinate(vertex, i / 2));
            }
        }
    }

    @Test
    void aMapThatFoldsTheGridIsRefused() {
        Vec3 middle = new Vec3(2, 2, 2);
        assertThrows(
                IllegalArgumentException.class,
                () -> Grids.box(4, 4, 4, middle.times(2), p -> p.equals(middle) ? new Vec3(3.3, 2.1, 2.2) : p));
    }

    @Test
    void everyCellIsFoundInAMeshGradedOverNineOrdersOfMagnitude() {
        Mesh mesh = Grids.rectangle(
                40, 6, 21, 3, p -> new Vec3(Math.cos(p.y()), Math.sin(p.y()), 0).times(Math.exp(-p.x())));
        Locator locator = new Locator(mesh);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals(cell, locator.locate(mesh.centroid(cell), new double[3]));
        }
    }

    @Test
    void everyCellAndVertexIsFoundAmongThinSlantedCells() {
        UnaryOperator<Vec3> slant = p -> new Vec3(p.x() + p.y(), p.x() - p.y(), p.z() == 0 ? 0 : p.z() + p.x());
        for (Mesh mesh : List.of(
                Grids.rectangle(2, 500, 1, 0.1, slant),
                Grids.box(1, 12, 12, new Vec3(1, 0.01, 0.01), p -> slant.apply(p.plus(new Vec3(0, 0, 1)))))) {
            Locator locator = new Locator(mesh);
            double[] weights = new double[mesh.dimension() + 1];
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                assertEquals(cell, locator.locate(mesh.centroid(cell), weights));
                assertNotEquals(Mesh.NONE, locator.locate(mesh.position(mesh.cellVertex(cell, 0)), weights));
            }
        }
    }
}
