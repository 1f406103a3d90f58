package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Batch.LANES;
import static org.whitneypic.engine.particles.Batch.SHAPE;
import static org.whitneypic.engine.particles.Batch.SIX;
import static org.whitneypic.engine.particles.Batch.UX;
import static org.whitneypic.engine.particles.Batch.UY;
import static org.whitneypic.engine.particles.Batch.UZ;

import jdk.incubator.vector.DoubleVector;

/** The vector kernel's pass that advances u from n − ½ to n + ½. See {@link VectorCells} for why it is one flat loop. */
final class VectorPush {
    private VectorPush() {}

    /**
     * With k = qΔt/2m, t = kB and y = u + kE, sets u = y + 2 (γ y × t + (y × t) × t) / (γ² + t²) + kE, where γ is that
     * of y. It takes E and B from the scratch space, and leaves v there.
     *
     * @param relativistic false to take γ as 1
     */
    static void push(Batch batch, double halfKick, boolean relativistic) {
        double[] values = batch.values;
        double[] scratch = batch.scratch;
        DoubleVector k = broadcast(SHAPE, halfKick);
        DoubleVector one = broadcast(SHAPE, 1.0);
        DoubleVector inverseC2 = broadcast(SHAPE, Motion.INVERSE_C2);
        for (int block = 0; block < batch.blockCount; block++) {
            int at = batch.starts[block];
            int f = block * SIX;
            DoubleVector ex = fromArray(SHAPE, scratch, f);
            DoubleVector ey = fromArray(SHAPE, scratch, f + LANES);
            DoubleVector ez = fromArray(SHAPE, scratch, f + 2 * LANES);
            DoubleVector tx = fromArray(SHAPE, scratch, f + 3 * LANES).mul(k);
            DoubleVector ty = fromArray(SHAPE, scratch, f + 4 * LANES).mul(k);
            DoubleVector tz = fromArray(SHAPE, scratch, f + 5 * LANES).mul(k);
            DoubleVector x = ex.fma(k, fromArray(SHAPE, values, at + UX));
            DoubleVector y = ey.fma(k, fromArray(SHAPE, values, at + UY));
            DoubleVector z = ez.fma(k, fromArray(SHAPE, values, at + UZ));
            DoubleVector gamma2 = relativistic ? x.fma(x, y.fma(y, z.mul(z))).fma(inverseC2, one) : one;
            DoubleVector gamma = relativistic ? gamma2.sqrt() : one;
            DoubleVector turn = broadcast(SHAPE, 2.0).div(tx.fma(tx, ty.fma(ty, tz.fma(tz, gamma2))));
            DoubleVector px = y.mul(tz).sub(z.mul(ty));
            DoubleVector py = z.mul(tx).sub(x.mul(tz));
            DoubleVector pz = x.mul(ty).sub(y.mul(tx));
            x = gamma.fma(px, py.mul(tz).sub(pz.mul(ty))).fma(turn, ex.fma(k, x));
            y = gamma.fma(py, pz.mul(tx).sub(px.mul(tz))).fma(turn, ey.fma(k, y));
            z = gamma.fma(pz, px.mul(ty).sub(py.mul(tx))).fma(turn, ez.fma(k, z));
            x.intoArray(values, at + UX);
            y.intoArray(values, at + UY);
            z.intoArray(values, at + UZ);
            DoubleVector inverseGamma = relativistic
                    ? one.div(x.fma(x, y.fma(y, z.mul(z))).fma(inverseC2, one).sqrt())
                    : one;
            x.mul(inverseGamma).intoArray(scratch, f);
            y.mul(inverseGamma).intoArray(scratch, f + LANES);
            z.mul(inverseGamma).intoArray(scratch, f + 2 * LANES);
        }
    }
}
