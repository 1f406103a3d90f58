package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Lanes.COEFFICIENTS;
import static org.whitneypic.engine.particles.Lanes.GRADIENTS;
import static org.whitneypic.engine.particles.Lanes.LAMBDA1;
import static org.whitneypic.engine.particles.Lanes.LAMBDA2;
import static org.whitneypic.engine.particles.Lanes.LAMBDA3;
import static org.whitneypic.engine.particles.Lanes.LANE;
import static org.whitneypic.engine.particles.Lanes.LANES;
import static org.whitneypic.engine.particles.Lanes.SHAPE;
import static org.whitneypic.engine.particles.Lanes.SIX;
import static org.whitneypic.engine.particles.Lanes.WEIGHT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Interpolation;

/** Gather, move and scatter in tetrahedra. */
final class VectorTetrahedra implements VectorCells {
    private static final int BLOCK = LAMBDA3 + LANES;

    @Override
    public void gather(Bins bins, int from, int to, Lanes lanes) {
        double[] values = bins.values();
        double[] c = lanes.coefficients;
        for (int block = from; block < to; block++) {
            DoubleVector lambda1 = fromArray(SHAPE, values, block * BLOCK + LAMBDA1);
            DoubleVector lambda2 = fromArray(SHAPE, values, block * BLOCK + LAMBDA2);
            DoubleVector lambda3 = fromArray(SHAPE, values, block * BLOCK + LAMBDA3);
            for (int axis = 0; axis < 3; axis++) {
                int k = bins.owners()[block] * COEFFICIENTS + axis;
                int out = (block - from) * SIX + axis * LANES;
                DoubleVector field = lambda1.fma(broadcast(SHAPE, c[k + 3]), broadcast(SHAPE, c[k]));
                field = lambda2.fma(broadcast(SHAPE, c[k + 6]), field);
                lambda3.fma(broadcast(SHAPE, c[k + 9]), field).intoArray(lanes.kicks, out);
                broadcast(SHAPE, c[k + Interpolation.MAGNETIC]).intoArray(lanes.kicks, out + 3 * LANES);
            }
        }
    }

    /** The sums are those of w Δλa for corners 1 to 3, and of w (λa Δλb − λb Δλa) for the edges between them. */
    @Override
    public void move(Bins bins, int from, int to, Lanes lanes) {
        double[] values = bins.values();
        double[] c = lanes.coefficients;
        double[] sums = lanes.sums;
        for (int block = from; block < to; block++) {
            int at = block * BLOCK;
            int g = bins.owners()[block] * COEFFICIENTS + GRADIENTS;
            DoubleVector vx = fromArray(SHAPE, lanes.kicks, (block - from) * SIX);
            DoubleVector vy = fromArray(SHAPE, lanes.kicks, (block - from) * SIX + LANES);
            DoubleVector vz = fromArray(SHAPE, lanes.kicks, (block - from) * SIX + 2 * LANES);
            DoubleVector from1 = fromArray(SHAPE, values, at + LAMBDA1);
            DoubleVector from2 = fromArray(SHAPE, values, at + LAMBDA2);
            DoubleVector from3 = fromArray(SHAPE, values, at + LAMBDA3);
            DoubleVector to1 = vz.fma(broadcast(SHAPE, c[g + 2]), from1);
            DoubleVector to2 = vz.fma(broadcast(SHAPE, c[g + 5]), from2);
            DoubleVector to3 = vz.fma(broadcast(SHAPE, c[g + 8]), from3);
            to1 = vx.fma(broadcast(SHAPE, c[g]), vy.fma(broadcast(SHAPE, c[g + 1]), to1));
            to2 = vx.fma(broadcast(SHAPE, c[g + 3]), vy.fma(broadcast(SHAPE, c[g + 4]), to2));
            to3 = vx.fma(broadcast(SHAPE, c[g + 6]), vy.fma(broadcast(SHAPE, c[g + 7]), to3));
            VectorMask<Double> used = LANE.lt(bins.counts()[block]);
            VectorMask<Double> stays = used.and(to1.compare(VectorOperators.GE, 0.0))
                    .and(to2.compare(VectorOperators.GE, 0.0))
                    .and(to3.compare(VectorOperators.GE, 0.0))
                    .and(to1.add(to2).add(to3).compare(VectorOperators.LE, 1.0));
            bins.leaving()[block] = (int) (used.toLong() ^ stays.toLong());
            to1 = from1.blend(to1, stays);
            to2 = from2.blend(to2, stays);
            to3 = from3.blend(to3, stays);
            to1.intoArray(values, at + LAMBDA1);
            to2.intoArray(values, at + LAMBDA2);
            to3.intoArray(values, at + LAMBDA3);

            DoubleVector weight = fromArray(SHAPE, values, at + WEIGHT);
            DoubleVector along1 = to1.sub(from1).mul(weight);
            DoubleVector along2 = to2.sub(from2).mul(weight);
            DoubleVector along3 = to3.sub(from3).mul(weight);
            int s = bins.owners()[block] * SIX;
            along1.add(fromArray(SHAPE, sums, s)).intoArray(sums, s);
            along2.add(fromArray(SHAPE, sums, s + LANES)).intoArray(sums, s + LANES);
            along3.add(fromArray(SHAPE, sums, s + 2 * LANES)).intoArray(sums, s + 2 * LANES);
            from1.fma(along2, fromArray(SHAPE, sums, s + 3 * LANES))
                    .sub(from2.mul(along1))
                    .intoArray(sums, s + 3 * LANES);
            from1.fma(along3, fromArray(SHAPE, sums, s + 4 * LANES))
                    .sub(from3.mul(along1))
                    .intoArray(sums, s + 4 * LANES);
            from2.fma(along3, fromArray(SHAPE, sums, s + 5 * LANES))
                    .sub(from3.mul(along2))
                    .intoArray(sums, s + 5 * LANES);
        }
    }

    @Override
    public void scatter(Lanes lanes, int bin, int cell, double charge, double timeStep, CellCurrents currents) {
        double round12 = lanes.sum(bin, 3);
        double round13 = lanes.sum(bin, 4);
        double round23 = lanes.sum(bin, 5);
        currents.add(cell, 0, charge * (lanes.sum(bin, 0) + round12 + round13));
        currents.add(cell, 1, charge * (lanes.sum(bin, 1) - round12 + round23));
        currents.add(cell, 2, charge * (lanes.sum(bin, 2) - round13 - round23));
        currents.add(cell, 3, charge * round12);
        currents.add(cell, 4, charge * round13);
        currents.add(cell, 5, charge * round23);
    }
}
