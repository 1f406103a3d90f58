package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Lanes.LANES;
import static org.whitneypic.engine.particles.Lanes.SHAPE;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.whitneypic.engine.ranks.Tiling;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.mesh.Mesh;

/** The applied components that vary within a cell, at the particles of a batch. Each worker has its own. */
final class VaryingFields {
    /** Ex, Ey, Ez, Bx, By and Bz, each for all particles. Those that do not vary stay 0. */
    final double[][] values = new double[Forces.COMPONENTS][Lanes.POINTS];

    private final Mesh mesh;
    private final Forces forces;
    private final int[] components;
    private final ScalarField.Batch[] evaluators;
    private final double[][] positions = new double[3][Lanes.POINTS];

    /** For each cell and axis, the first corner, and the way from there to each other one. */
    private final double[] frames = new double[Tiling.MOST_CELLS * 3 * 4];

    VaryingFields(Dynamics dynamics, Forces forces) {
        mesh = dynamics.mesh();
        this.forces = forces;
        components = forces.varying();
        evaluators = Arrays.stream(components)
                .mapToObj(k -> forces.applied(k).batch(Lanes.POINTS))
                .toArray(ScalarField.Batch[]::new);
    }

    boolean exist() {
        return components.length > 0;
    }

    /** Notes where a cell lies. Its bin counts from its tile's first cell. */
    void tabulate(int cell, int bin) {
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            int at = (3 * bin + axis) * 4;
            frames[at] = mesh.coordinate(mesh.cellVertex(cell, 0), axis);
            for (int corner = 1; corner <= mesh.dimension(); corner++) {
                frames[at + corner] = mesh.coordinate(mesh.cellVertex(cell, corner), axis) - frames[at];
            }
        }
    }

    void evaluate(Bins bins, int from, int to) {
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            locate(bins, from, to, axis);
        }
        for (int i = 0; i < components.length; i++) {
            evaluators[i].at(
                    positions[0],
                    positions[1],
                    positions[2],
                    forces.time(),
                    (to - from) * LANES,
                    values[components[i]]);
        }
    }

    private void locate(Bins bins, int from, int to, int axis) {
        double[] particles = bins.values();
        int[] owners = bins.owners();
        int stride = bins.stride();
        boolean solid = mesh.dimension() == 3;
        double[] out = positions[axis];
        for (int block = from; block < to; block++) {
            int at = Bins.LAMBDA * stride + block * LANES;
            int f = (3 * owners[block] + axis) * 4;
            DoubleVector offset = fromArray(SHAPE, particles, at).mul(frames[f + 1]);
            offset = fromArray(SHAPE, particles, at + stride).fma(broadcast(SHAPE, frames[f + 2]), offset);
            if (solid) {
                offset = fromArray(SHAPE, particles, at + 2 * stride).fma(broadcast(SHAPE, frames[f + 3]), offset);
            }
            offset.add(frames[f]).intoArray(out, (block - from) * LANES);
        }
    }
}
