package org.whitneypic.simulation.loading;

import java.util.Arrays;
import java.util.function.Consumer;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** Lets through only the particles that the engine can move, and locates them. */
final class CheckingSink implements ParticleSink {

    /** How far barycentric coordinates may be from lying in a cell and adding up to 1. */
    private static final double ROUND_OFF = 1e-12;

    private static final int CANCEL_EVERY = 1024;

    private final Stage stage;
    private final Mesh mesh;
    private final ParticleTarget target;
    private final Consumer<String> warnings;
    private final double[] coordinates;
    private long count;

    CheckingSink(Stage stage, ParticleTarget target, Consumer<String> warnings) {
        this.stage = stage;
        this.mesh = stage.mesh();
        this.target = target;
        this.warnings = warnings;
        this.coordinates = new double[mesh.dimension() + 1];
    }

    @Override
    public void add(Vector3 position, Vector3 velocity, double weight) throws SourceException {
        Vec3 point = Vectors.fromSource(position);
        if (!point.isFinite()) {
            throw refusal("has a position that is not a finite number.");
        }
        int cell = stage.locator().locate(point, coordinates);
        if (cell == Mesh.NONE) {
            int dimension = mesh.dimension();
            throw refusal("at " + point.describe(dimension) + " lies outside the mesh, which spans "
                    + mesh.bounds().min().describe(dimension) + " to "
                    + mesh.bounds().max().describe(dimension)
                    + ". Positions are in metres, whatever the mesh's unit.");
        }
        if (mesh.dimension() == 2 && point.z() != 0) {
            warnings.accept("on triangles nothing varies along z, so the particles' z is taken as 0.");
        }
        pass(cell, Vectors.fromSource(velocity), weight);
    }

    @Override
    public void add(Cell cell, double[] barycentric, Vector3 velocity, double weight) throws SourceException {
        double sum = 0;
        boolean inside = barycentric.length == coordinates.length;
        for (int k = 0; inside && k < coordinates.length; k++) {
            inside = barycentric[k] >= -ROUND_OFF;
            coordinates[k] = Math.max(barycentric[k], 0);
            sum += barycentric[k];
        }
        if (!inside || !(Math.abs(sum - 1) <= ROUND_OFF)) {
            throw new IllegalArgumentException(
                    "the barycentric coordinates " + Arrays.toString(barycentric) + " are outside the cell");
        }
        pass(MeshCell.indexOf(cell, mesh), Vectors.fromSource(velocity), weight);
    }

    private void pass(int cell, Vec3 velocity, double weight) throws SourceException {
        if (!velocity.isFinite() || !Double.isFinite(weight)) {
            throw refusal("has a velocity or a weight that is not a finite number.");
        }
        if (velocity.norm() >= Constants.C) {
            throw refusal("with the velocity " + velocity.describe(3)
                    + " is not slower than light. Give velocities in m/s, below 299792458.");
        }
        if (weight < 0) {
            throw refusal("has the weight " + weight + ". A weight counts real particles, so it cannot be negative.");
        }
        if (count++ % CANCEL_EVERY == 0) {
            stage.checkCanceled();
        }
        target.add(cell, coordinates, velocity, weight);
    }

    private SourceException refusal(String fault) {
        return new SourceException("particle " + (count + 1) + " " + fault);
    }
}
