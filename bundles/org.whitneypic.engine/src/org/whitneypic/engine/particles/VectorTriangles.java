package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Lanes.COEFFICIENTS;
import static org.whitneypic.engine.particles.Lanes.GRADIENTS;
import static org.whitneypic.engine.particles.Lanes.LAMBDA1;
import static org.whitneypic.engine.particles.Lanes.LAMBDA2;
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

/** Gather, move and scatter in triangles. */
final class VectorTriangles implements VectorCells {
    private static final int BLOCK = LAMBDA2 + LANES;

    /** The sums are those of w Δλ1, w Δλ2, w (λ1 Δλ2 − λ2 Δλ1), w vz, and w vz (λ + λ') for corners 1 and 2. */
    @Override
    public void move(Bins bins, int from, int to, Lanes lanes) {
        double[] values = bins.values();
        double[] c = lanes.coefficients;
        double[] kicks = lanes.kicks;
        double[] sums = lanes.sums;
        for (int block = from; block < to; block++) {
            int at = block * BLOCK;
            int g = bins.owners()[block] * COEFFICIENTS + GRADIENTS;
            DoubleVector vx = fromArray(SHAPE, kicks, (block - from) * SIX);
            DoubleVector vy = fromArray(SHAPE, kicks, (block - from) * SIX + LANES);
            DoubleVector from1 = fromArray(SHAPE, values, at + LAMBDA1);
            DoubleVector from2 = fromArray(SHAPE, values, at + LAMBDA2);
            DoubleVector to1 = vx.fma(broadcast(SHAPE, c[g]), vy.fma(broadcast(SHAPE, c[g + 1]), from1));
            DoubleVector to2 = vx.fma(broadcast(SHAPE, c[g + 3]), vy.fma(broadcast(SHAPE, c[g + 4]), from2));
            VectorMask<Double> used = LANE.lt(bins.counts()[block]);
            VectorMask<Double> stays = used.and(to1.compare(VectorOperators.GE, 0.0))
                    .and(to2.compare(VectorOperators.GE, 0.0))
                    .and(to1.add(to2).compare(VectorOperators.LE, 1.0));
            bins.leaving()[block] = (int) (used.toLong() ^ stays.toLong());
            to1 = from1.blend(to1, stays);
            to2 = from2.blend(to2, stays);
            to1.intoArray(values, at + LAMBDA1);
            to2.intoArray(values, at + LAMBDA2);

            DoubleVector weight = DoubleVector.zero(SHAPE).blend(fromArray(SHAPE, values, at + WEIGHT), stays);
            DoubleVector along1 = to1.sub(from1).mul(weight);
            DoubleVector along2 = to2.sub(from2).mul(weight);
            DoubleVector rise =
                    fromArray(SHAPE, kicks, (block - from) * SIX + 2 * LANES).mul(weight);
            int s = bins.owners()[block] * SIX;
            along1.add(fromArray(SHAPE, sums, s)).intoArray(sums, s);
            along2.add(fromArray(SHAPE, sums, s + LANES)).intoArray(sums, s + LANES);
            from1.fma(along2, fromArray(SHAPE, sums, s + 2 * LANES))
                    .sub(from2.mul(along1))
                    .intoArray(sums, s + 2 * LANES);
            rise.add(fromArray(SHAPE, sums, s + 3 * LANES)).intoArray(sums, s + 3 * LANES);
            rise.fma(from1.add(to1), fromArray(SHAPE, sums, s + 4 * LANES)).intoArray(sums, s + 4 * LANES);
            rise.fma(from2.add(to2), fromArray(SHAPE, sums, s + 5 * LANES)).intoArray(sums, s + 5 * LANES);
        }
    }

    @Override
    public void gather(Bins bins, int from, int to, Lanes lanes) {
        double[] values = bins.values();
        double[] c = lanes.coefficients;
        double[] kicks = lanes.kicks;
        for (int block = from; block < to; block++) {
            DoubleVector lambda1 = fromArray(SHAPE, values, block * BLOCK + LAMBDA1);
            DoubleVector lambda2 = fromArray(SHAPE, values, block * BLOCK + LAMBDA2);
            for (int axis = 0; axis < 3; axis++) {
                int k = bins.owners()[block] * COEFFICIENTS + axis;
                int out = (block - from) * SIX + axis * LANES;
                DoubleVector field = lambda1.fma(broadcast(SHAPE, c[k + 3]), broadcast(SHAPE, c[k]));
                lambda2.fma(broadcast(SHAPE, c[k + 6]), field).intoArray(kicks, out);
                broadcast(SHAPE, c[k + Interpolation.MAGNETIC]).intoArray(kicks, out + 3 * LANES);
            }
        }
    }

    @Override
    public void scatter(Lanes lanes, int bin, int cell, double charge, double timeStep, CellCurrents currents) {

        double round = lanes.sum(bin, 2);
        double rise1 = lanes.sum(bin, 4) / 2;
        double rise2 = lanes.sum(bin, 5) / 2;
        currents.add(cell, 0, charge * (lanes.sum(bin, 0) + round));
        currents.add(cell, 1, charge * (lanes.sum(bin, 1) - round));
        currents.add(cell, 2, charge * round);
        currents.add(cell, 3, charge * timeStep * (lanes.sum(bin, 3) - rise1 - rise2));
        currents.add(cell, 4, charge * timeStep * rise1);
        currents.add(cell, 5, charge * timeStep * rise2);
    }
}
