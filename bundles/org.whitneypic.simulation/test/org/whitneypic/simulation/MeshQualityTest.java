package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** The figures of cells whose radii and angles are known. */
class MeshQualityTest {

    @Test
    void aRightTriangleOfSidesThreeFourAndFiveHasRadiiOfOneAndTwoAndAHalf() {
        MeshQuality quality = MeshQuality.of(Grids.rectangle(1, 1, 3, 4));
        assertEquals(0.8, quality.mean(), 1e-12);
        assertEquals(Math.toDegrees(Math.atan2(3, 4)), quality.smallestAngle(), 1e-10);
    }

    @Test
    void theSixTetrahedraOfACubeShareItsCircumscribedSphere() {
        MeshQuality quality = MeshQuality.of(Grids.box(1, 1, 1, new Vec3(1, 1, 1)));
        double inradius = 0.5 / (1 + Math.sqrt(2));
        assertEquals(3 * inradius / (Math.sqrt(3) / 2), quality.least(), 1e-12);
        assertEquals(45, quality.smallestAngle(), 1e-10);
        assertEquals(List.of(0, 0, 0, 0, 0, 0, 0, 6, 0, 0), quality.histogram());
    }

    @Test
    void theThinnestColumnHoldsTheWorstCellsAndSetsTheLimit() throws Exception {
        Mesh mesh = Grids.rectangle(8, 5, 1, 1, at -> new Vec3(at.x() * at.x(), at.y(), 0));
        List<MeshQuality.Cell> worst = MeshQuality.of(mesh).worst();
        assertEquals(10, worst.size());
        assertTrue(worst.stream().allMatch(cell -> mesh.centroid(cell.number()).x() < 1.0 / 64));
        assertTrue(mesh.centroid(CourantLimit.of(mesh, new Place("grid", 0)).cell())
                        .x()
                < 1.0 / 64);
    }
}
