package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static org.whitneypic.engine.particles.Lanes.LANES;
import static org.whitneypic.engine.particles.Lanes.SHAPE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.whitneypic.engine.forms.CellCurrents;

/** The vector kernel's loops that move the particles which stay in their cell, and mark the others as leaving. */
final class VectorMove {
    private static final VectorSpecies<Float> SINGLE =
            VectorShape.forBitSize(LANES * Float.SIZE).withLanes(float.class);

    /** 0, 1, 2 and so on. */
    private static final DoubleVector LANE = DoubleVector.zero(SHAPE).addIndex(1);

    // The upper lanes of each two, four and eight, and the shuffles that exchange them with the lower ones.
    private static final VectorMask<Double> UPPER_OF_2 = VectorMask.fromLong(SHAPE, 0xAA);
    private static final VectorMask<Double> UPPER_OF_4 = VectorMask.fromLong(SHAPE, 0xCC);
    private static final VectorMask<Double> UPPER_OF_8 = VectorMask.fromLong(SHAPE, 0xF0);
    private static final VectorShuffle<Double> SWAP_IN_2 = VectorShuffle.fromOp(SHAPE, lane -> (lane ^ 1) % LANES);
    private static final VectorShuffle<Double> SWAP_IN_4 = VectorShuffle.fromOp(SHAPE, lane -> (lane ^ 2) % LANES);
    private static final VectorShuffle<Double> SWAP_IN_8 = VectorShuffle.fromOp(SHAPE, lane -> (lane ^ 4) % LANES);

    private VectorMove() {}

    /**
     * Works out Δt/γ for a batch of blocks, to the last bit or the one before. The divider is slow in double precision,
     * so it gives a first guess r in single precision. With e = γ²r² − 1, which is below 10⁻⁶, 1/γ = r (1 − e/2 + 3e²/8
     * − …), and the terms left out are below 10⁻¹⁸.
     */
    static void findPaces(Bins bins, int from, int to, Lanes lanes) {
        double[] values = bins.values();
        int stride = bins.stride();
        for (int block = from; block < to; block++) {
            DoubleVector x = fromArray(SHAPE, values, block * LANES);
            DoubleVector y = fromArray(SHAPE, values, block * LANES + stride);
            DoubleVector z = fromArray(SHAPE, values, block * LANES + 2 * stride);
            DoubleVector gamma2 =
                    x.fma(x, y.fma(y, z.mul(z))).fma(broadcast(SHAPE, Motion.INVERSE_C2), broadcast(SHAPE, 1.0));
            FloatVector rough = ((FloatVector) gamma2.convertShape(VectorOperators.D2F, SINGLE, 0)).sqrt();
            DoubleVector r = (DoubleVector)
                    FloatVector.broadcast(SINGLE, 1f).div(rough).convertShape(VectorOperators.F2D, SHAPE, 0);
            DoubleVector e = gamma2.mul(r).fma(r, broadcast(SHAPE, -1.0));
            e.fma(broadcast(SHAPE, 0.375), broadcast(SHAPE, -0.5))
                    .fma(r.mul(e), r)
                    .mul(lanes.timeStep)
                    .intoArray(lanes.paces, Lanes.point(block));
        }
    }

    /**
     * Moves a batch of blocks from n to n + 1, and adds to the cells' sums the terms that {@link CellCurrents#add}
     * names. The lanes are added in a fixed order, which the Vector API's reduction does not promise.
     */
    static void move(Bins bins, int from, int to, Lanes lanes, int[] marks) {
        double[] values = bins.values();
        int[] owners = bins.owners();
        int stride = bins.stride();
        double[] c = lanes.gradients.values();
        double[] sums = lanes.sums;
        for (int block = from; block < to; block++) {
            int at = block * LANES;
            int lambda = at + Bins.LAMBDA * stride;
            int g = lanes.gradients.index(bins.firstCell() + owners[block], 1);
            DoubleVector pace = fromArray(SHAPE, lanes.paces, Lanes.point(block));
            DoubleVector dx = fromArray(SHAPE, values, at).mul(pace);
            DoubleVector dy = fromArray(SHAPE, values, at + stride).mul(pace);
            DoubleVector dz = fromArray(SHAPE, values, at + 2 * stride).mul(pace);
            DoubleVector from1 = fromArray(SHAPE, values, lambda);
            DoubleVector from2 = fromArray(SHAPE, values, lambda + stride);
            DoubleVector from3 = from2;
            int g2 = lanes.solid ? g + 3 : g + 2;
            DoubleVector to1 = dx.fma(broadcast(SHAPE, c[g]), dy.fma(broadcast(SHAPE, c[g + 1]), from1));
            DoubleVector to2 = dx.fma(broadcast(SHAPE, c[g2]), dy.fma(broadcast(SHAPE, c[g2 + 1]), from2));
            DoubleVector to3 = to2;
            VectorMask<Double> used = LANE.lt(bins.counts()[block]);
            VectorMask<Double> stays;
            if (lanes.solid) {
                from3 = fromArray(SHAPE, values, lambda + 2 * stride);
                to1 = dz.fma(broadcast(SHAPE, c[g + 2]), to1);
                to2 = dz.fma(broadcast(SHAPE, c[g + 5]), to2);
                to3 = dx.fma(broadcast(SHAPE, c[g + 6]), dy.fma(broadcast(SHAPE, c[g + 7]), from3));
                to3 = dz.fma(broadcast(SHAPE, c[g + 8]), to3);
                stays = to1.add(to2).add(to3).compare(LE, 1.0).and(to3.compare(GE, 0.0));
            } else {
                stays = to1.add(to2).compare(LE, 1.0);
            }
            stays = stays.and(used).and(to1.compare(GE, 0.0)).and(to2.compare(GE, 0.0));
            marks[block] = (int) (used.toLong() ^ stays.toLong());
            to1 = from1.blend(to1, stays);
            to2 = from2.blend(to2, stays);
            to1.intoArray(values, lambda);
            to2.intoArray(values, lambda + stride);

            DoubleVector weight = fromArray(SHAPE, values, at + Bins.WEIGHT * stride);
            DoubleVector s0 = to1.sub(from1).mul(weight);
            DoubleVector s1 = to2.sub(from2).mul(weight);
            DoubleVector s2 = from1.mul(s1).sub(from2.mul(s0));
            DoubleVector s3;
            DoubleVector s4;
            DoubleVector s5;
            if (lanes.solid) {
                to3 = from3.blend(to3, stays);
                to3.intoArray(values, lambda + 2 * stride);
                s3 = to3.sub(from3).mul(weight);
                s4 = from1.mul(s3).sub(from3.mul(s0));
                s5 = from2.mul(s3).sub(from3.mul(s1));
            } else {
                s3 = DoubleVector.zero(SHAPE).blend(dz.mul(weight), stays);
                s4 = from1.add(to1).mul(s3);
                s5 = from2.add(to2).mul(s3);
            }

            // Each round halves the lanes that a sum takes, and packs two vectors into one.
            s0 = s0.blend(s1, UPPER_OF_2).add(s1.blend(s0, UPPER_OF_2).rearrange(SWAP_IN_2));
            s2 = s2.blend(s3, UPPER_OF_2).add(s3.blend(s2, UPPER_OF_2).rearrange(SWAP_IN_2));
            s4 = s4.blend(s5, UPPER_OF_2).add(s5.blend(s4, UPPER_OF_2).rearrange(SWAP_IN_2));
            s0 = s0.blend(s2, UPPER_OF_4).add(s2.blend(s0, UPPER_OF_4).rearrange(SWAP_IN_4));
            s4 = s4.add(s4.rearrange(SWAP_IN_4));
            if (LANES == 8) {
                s0 = s0.blend(s4, UPPER_OF_8).add(s4.blend(s0, UPPER_OF_8).rearrange(SWAP_IN_8));
            }
            int s = owners[block] * Lanes.SUMS;
            s0.add(fromArray(SHAPE, sums, s)).intoArray(sums, s);
            if (LANES == 4) {
                s4.add(fromArray(SHAPE, sums, s + 4)).intoArray(sums, s + 4);
            }
        }
    }
}
