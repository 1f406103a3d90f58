package org.whitneypic.simulation.loading;

import java.util.Arrays;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.simulation.source.Estimate;

/** Works out an estimate from the particles themselves. */
final class Census implements ParticleTarget {

    /** Fewer particles than this are tracers, whose spread of velocities is no temperature. */
    private static final int FEWEST_FOR_TEMPERATURE = 100;

    private final Mesh mesh;
    private final double[] density;
    private final double[] mean = new double[3];
    private final double[] squares = new double[3];
    private long count;
    private double weights;
    private double sizes;

    Census(Mesh mesh) {
        this.mesh = mesh;
        this.density = new double[mesh.cellCount()];
    }

    @Override
    public void add(int cell, double[] barycentric, Vec3 velocity, double weight) {
        count++;
        sizes += MeshCell.size(mesh, cell);
        density[cell] += weight / mesh.cellMeasure(cell);
        weights += weight;
        // Welford's update, which leaves a cold beam at exactly 0.
        for (int axis = 0; weight > 0 && axis < 3; axis++) {
            double deviation = velocity.get(axis) - mean[axis];
            mean[axis] += deviation * (weight / weights);
            squares[axis] += weight * deviation * (velocity.get(axis) - mean[axis]);
        }
    }

    /** The density is the fullest cell's. kT is m times the variance of those components of velocity that vary. */
    Estimate estimate(double mass) {
        double variance = Arrays.stream(squares)
                .filter(sum -> sum > 0 && count >= FEWEST_FOR_TEMPERATURE)
                .map(sum -> sum / weights)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return new Estimate(count, Arrays.stream(density).max().orElse(0), mass * variance / Constants.QE);
    }

    /** The mean size of the particles' cells, in metres. */
    double cellSize() {
        return sizes / Math.max(count, 1);
    }
}
