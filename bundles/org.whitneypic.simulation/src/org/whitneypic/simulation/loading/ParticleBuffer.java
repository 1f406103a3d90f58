package org.whitneypic.simulation.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.simulation.source.Particle;
import org.whitneypic.simulation.source.Vector3;

/** Particles kept in order, in blocks of numbers so that growing copies nothing. */
final class ParticleBuffer implements ParticleTarget {

    private static final int BLOCK = 1024;

    // A particle's numbers, by offset. The barycentric coordinates come last, since their number varies.
    private static final int CELL = 0;
    private static final int WEIGHT = 1;
    private static final int VELOCITY = 2;
    private static final int BARYCENTRIC = 5;

    private final Filling filling;
    private final int stride;
    private final List<double[]> blocks = new ArrayList<>();
    private long count;

    ParticleBuffer(Filling filling) {
        this.filling = filling;
        this.stride = BARYCENTRIC + filling.mesh().dimension() + 1;
    }

    @Override
    public void add(int cell, double[] barycentric, Vec3 velocity, double weight) {
        int start = (int) (count++ % BLOCK) * stride;
        if (start == 0) {
            blocks.add(new double[BLOCK * stride]);
        }
        double[] block = blocks.getLast();
        block[start + CELL] = cell;
        block[start + WEIGHT] = weight;
        for (int axis = 0; axis < 3; axis++) {
            block[start + VELOCITY + axis] = velocity.get(axis);
        }
        System.arraycopy(barycentric, 0, block, start + BARYCENTRIC, barycentric.length);
    }

    /** Hands every particle to a target. */
    void copyTo(ParticleTarget target) {
        for (long k = 0; k < count; k++) {
            Stored particle = get(k);
            target.add(
                    particle.cell().index(),
                    particle.barycentric(),
                    Vectors.fromSource(particle.velocity()),
                    particle.weight());
        }
    }

    long count() {
        return count;
    }

    Stored get(long index) {
        return new Stored(blocks.get((int) (index / BLOCK)), (int) (index % BLOCK) * stride);
    }

    /** A view of one particle. */
    final class Stored implements Particle {

        private final double[] block;
        private final int start;

        private Stored(double[] block, int start) {
            this.block = block;
            this.start = start;
        }

        @Override
        public Vector3 position() {
            return cell().point(barycentric());
        }

        @Override
        public MeshCell cell() {
            return new MeshCell(filling, (int) block[start + CELL]);
        }

        @Override
        public double[] barycentric() {
            return Arrays.copyOfRange(block, start + BARYCENTRIC, start + stride);
        }

        @Override
        public Vector3 velocity() {
            return new Vector3(block[start + VELOCITY], block[start + VELOCITY + 1], block[start + VELOCITY + 2]);
        }

        @Override
        public double weight() {
            return block[start + WEIGHT];
        }
    }
}
