package org.whitneypic.results;

import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.results.vtk.DataArray;
import org.whitneypic.results.vtk.Grid;
import org.whitneypic.results.vtk.GridReader;
import org.whitneypic.results.vtk.MalformedException;

/** How fields and particles lie in a VTK grid, in both directions. */
final class VtkLayout {
    private static final String ELECTRIC = "E";
    private static final String MAGNETIC = "B";
    private static final String CURRENT = "J";
    private static final String CHARGE = "charge_density";
    private static final String ID = "id";
    private static final String VELOCITY = "velocity";
    private static final String WEIGHT = "weight";

    private VtkLayout() {}

    static Grid grid(FieldSnapshot fields) {
        Mesh mesh = fields.mesh();
        double[] points = new double[3 * mesh.vertexCount()];
        for (int i = 0; i < points.length; i++) {
            points[i] = mesh.coordinate(i / 3, i % 3);
        }
        return new Grid(
                points,
                mesh.dimension() + 1,
                orientedCells(mesh),
                List.of(new DataArray.Reals(CHARGE, 1, fields.chargeDensity())),
                List.of(
                        new DataArray.Reals(ELECTRIC, 3, fields.electric()),
                        new DataArray.Reals(MAGNETIC, 3, fields.magnetic()),
                        new DataArray.Reals(CURRENT, 3, fields.currentDensity())));
    }

    /** VTK integrates with signed volumes and shades by normals, so every cell is given the positive orientation. */
    private static int[] orientedCells(Mesh mesh) {
        int corners = mesh.dimension() + 1;
        int[] cells = new int[corners * mesh.cellCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            boolean swap = !isPositive(mesh, cell);
            for (int corner = 0; corner < corners; corner++) {
                cells[corners * cell + corner] = mesh.cellVertex(cell, swap && corner < 2 ? 1 - corner : corner);
            }
        }
        return cells;
    }

    private static boolean isPositive(Mesh mesh, int cell) {
        Vec3 origin = mesh.position(mesh.cellVertex(cell, 0));
        Vec3 first = mesh.position(mesh.cellVertex(cell, 1)).minus(origin);
        Vec3 normal = first.cross(mesh.position(mesh.cellVertex(cell, 2)).minus(origin));
        return mesh.dimension() == 2
                ? normal.z() > 0
                : normal.dot(mesh.position(mesh.cellVertex(cell, 3)).minus(origin)) > 0;
    }

    static Grid grid(ParticleSnapshot particles) {
        return new Grid(
                particles.positions(),
                1,
                IntStream.range(0, particles.count()).toArray(),
                List.of(
                        new DataArray.Integers(ID, particles.ids()),
                        new DataArray.Reals(VELOCITY, 3, particles.velocities()),
                        new DataArray.Reals(WEIGHT, 1, particles.weights())),
                List.of());
    }

    static StoredFields fields(Frame frame, GridReader grid) throws MalformedException {
        long components = 3L * grid.cellCount();
        return new StoredFields(
                frame.step(),
                frame.time(),
                grid.corners() - 1,
                grid.points(),
                grid.cells(),
                grid.reals(ELECTRIC, components),
                grid.reals(MAGNETIC, components),
                grid.reals(CURRENT, components),
                grid.reals(CHARGE, grid.pointCount()));
    }

    static ParticleSnapshot particles(Frame frame, Species species, GridReader grid) throws MalformedException {
        return new ParticleSnapshot(
                frame.step(),
                frame.time(),
                species,
                grid.integers(ID, grid.pointCount()),
                grid.points(),
                grid.reals(VELOCITY, 3L * grid.pointCount()),
                grid.reals(WEIGHT, grid.pointCount()));
    }
}
