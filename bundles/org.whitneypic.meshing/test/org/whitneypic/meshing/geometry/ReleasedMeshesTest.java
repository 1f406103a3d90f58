package org.whitneypic.meshing.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.whitneypic.meshing.geometry.Layouts.PLACE;
import static org.whitneypic.meshing.geometry.Layouts.at;
import static org.whitneypic.meshing.geometry.Layouts.box;
import static org.whitneypic.meshing.geometry.Layouts.circle;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.meshing.MeshFiles;

/**
 * A checkpoint holds its fields and particles by the numbers of edges and cells, so a stored case must give the same
 * mesh in every release. The checksums are those of the released meshes, and are never renewed.
 */
class ReleasedMeshesTest {

    /** It has a graded size, periodic sides, a hole, two regions of one name, and a wedge with an arc. */
    private static Layout device() {
        Shape wedge = new Shape(
                Role.REGION,
                Optional.of("wedge"),
                List.of(
                        new Side(new Curve.Line(at(1.2, 0.1), at(1.9, 0.1)), Optional.of("foot")),
                        new Side(Curve.Arc.through(at(1.9, 0.1), at(1.93, 0.2), at(1.9, 0.3)), Optional.empty()),
                        new Side(new Curve.Line(at(1.9, 0.3), at(1.2, 0.1)), Optional.empty())));
        return new Layout(
                List.of(
                        box(2, 1),
                        circle(Role.REGION, "glass", at(1, 0.6), 0.2),
                        circle(Role.REGION, "glass", at(1.2, 0.6), 0.25),
                        circle(Role.HOLE, "rod", at(0.13, 0.5), 0.1),
                        wedge),
                new Sizing((x, y) -> 0.15 + 0.1 * x * y, Map.of("foot", 0.08)),
                List.of(new Layout.Pair("left", "right")));
    }

    /** Of the bits of every coordinate, and of all numbers. */
    private static String checksum(Mesh mesh) {
        var crc = new CRC32();
        LongConsumer add = value ->
                crc.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
        for (int i = 0; i < 3 * mesh.vertexCount(); i++) {
            add.accept(Double.doubleToLongBits(mesh.coordinate(i / 3, i % 3)));
        }
        for (int i = 0; i < 2 * mesh.edgeCount(); i++) {
            add.accept(mesh.edgeVertex(i / 2, i % 2));
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                add.accept(mesh.cellVertex(cell, corner));
                add.accept(mesh.cellFacet(cell, corner));
            }
        }
        mesh.groups().forEach(group -> group.members().forEach(add::accept));
        return mesh.cellCount() + " cells, " + Long.toHexString(crc.getValue());
    }

    @Test
    void shapesGiveTheTrianglesThatWereReleased() throws InputException {
        assertEquals("3356 cells, 52de1692", checksum(Mesher.mesh(device(), 1, PLACE, () -> false)));
    }

    @Test
    void anExtrusionGivesTheTetrahedraThatWereReleased() throws InputException {
        assertEquals("5034 cells, b21e7a2b", checksum(Extrusion.of(Layouts.mesh(device()), 0.3, 2, PLACE)));
    }

    @Test
    void aBoxGivesTheTetrahedraThatWereReleased() {
        assertEquals("360 cells, 7ed4036d", checksum(Grids.box(3, 4, 5, new Vec3(0.3, 0.7, 1.1))));
    }

    @Test
    void aRefinedFileGivesTheTetrahedraThatWereReleased() throws InputException {
        Mesh block = MeshFiles.read(Path.of("test", "fixtures", "block-22-parametric.msh"))
                .mesh();
        assertEquals("384 cells, a320437a", checksum(Refinement.of(block, 1, PLACE)));
    }
}
