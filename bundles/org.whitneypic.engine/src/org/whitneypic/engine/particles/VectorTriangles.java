package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Batch.COEFFICIENTS;
import static org.whitneypic.engine.particles.Batch.GRADIENTS;
import static org.whitneypic.engine.particles.Batch.LAMBDA1;
import static org.whitneypic.engine.particles.Batch.LAMBDA2;
import static org.whitneypic.engine.particles.Batch.LANES;
import static org.whitneypic.engine.particles.Batch.SHAPE;
import static org.whitneypic.engine.particles.Batch.SIX;
import static org.whitneypic.engine.particles.Batch.WEIGHT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Interpolation;

/** Gather, move and scatter in triangles. */
final class VectorTriangles implements VectorCells {
    private static final DoubleVector LANE = DoubleVector.zero(SHAPE).addIndex(1);

    /** The sums are those of w Δλ1, w Δλ2, w (λ1 Δλ2 − λ2 Δλ1), w vz, and w vz (λ + λ') for corners 1 and 2. */
    @Override
    public void move(Batch batch) {
        double[] values = batch.values;
        double[] c = batch.coefficients;
        double[] scratch = batch.scratch;
        double[] sums = batch.sums;
        for (int block = 0; block < batch.blockCount; block++) {
            int at = batch.starts[block];
            int g = batch.owners[block] * COEFFICIENTS + GRADIENTS;
            DoubleVector vx = fromArray(SHAPE, scratch, block * SIX);
            DoubleVector vy = fromArray(SHAPE, scratch, block * SIX + LANES);
            DoubleVector from1 = fromArray(SHAPE, values, at + LAMBDA1);
            DoubleVector from2 = fromArray(SHAPE, values, at + LAMBDA2);
            DoubleVector to1 = vx.fma(broadcast(SHAPE, c[g]), vy.fma(broadcast(SHAPE, c[g + 1]), from1));
            DoubleVector to2 = vx.fma(broadcast(SHAPE, c[g + 3]), vy.fma(broadcast(SHAPE, c[g + 4]), from2));
            VectorMask<Double> used = LANE.lt(batch.remaining[block]);
            VectorMask<Double> stays = used.and(to1.compare(VectorOperators.GE, 0.0))
                    .and(to2.compare(VectorOperators.GE, 0.0))
                    .and(to1.add(to2).compare(VectorOperators.LE, 1.0));
            batch.leaving[block] = used.toLong() ^ stays.toLong();
            to1 = from1.blend(to1, stays);
            to2 = from2.blend(to2, stays);
            to1.intoArray(values, at + LAMBDA1);
            to2.intoArray(values, at + LAMBDA2);

            DoubleVector weight = DoubleVector.zero(SHAPE).blend(fromArray(SHAPE, values, at + WEIGHT), stays);
            DoubleVector along1 = to1.sub(from1).mul(weight);
            DoubleVector along2 = to2.sub(from2).mul(weight);
            DoubleVector rise =
                    fromArray(SHAPE, scratch, block * SIX + 2 * LANES).mul(weight);
            int s = batch.owners[block] * SIX;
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
    public void gather(Batch batch) {
        double[] values = batch.values;
        double[] c = batch.coefficients;
        double[] scratch = batch.scratch;
        for (int block = 0; block < batch.blockCount; block++) {
            DoubleVector lambda1 = fromArray(SHAPE, values, batch.starts[block] + LAMBDA1);
            DoubleVector lambda2 = fromArray(SHAPE, values, batch.starts[block] + LAMBDA2);
            for (int axis = 0; axis < 3; axis++) {
                int k = batch.owners[block] * COEFFICIENTS + axis;
                int out = block * SIX + axis * LANES;
                DoubleVector field = lambda1.fma(broadcast(SHAPE, c[k + 3]), broadcast(SHAPE, c[k]));
                lambda2.fma(broadcast(SHAPE, c[k + 6]), field).intoArray(scratch, out);
                broadcast(SHAPE, c[k + Interpolation.MAGNETIC]).intoArray(scratch, out + 3 * LANES);
            }
        }
    }

    @Override
    public void scatter(Batch batch, int place, double charge, double timeStep, CellCurrents currents) {
        int cell = batch.cells[place];
        double round = batch.sum(place, 2);
        double rise1 = batch.sum(place, 4) / 2;
        double rise2 = batch.sum(place, 5) / 2;
        currents.add(cell, 0, charge * (batch.sum(place, 0) + round));
        currents.add(cell, 1, charge * (batch.sum(place, 1) - round));
        currents.add(cell, 2, charge * round);
        currents.add(cell, 3, charge * timeStep * (batch.sum(place, 3) - rise1 - rise2));
        currents.add(cell, 4, charge * timeStep * rise1);
        currents.add(cell, 5, charge * timeStep * rise2);
    }
}
