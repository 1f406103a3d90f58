package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Lanes.LANES;
import static org.whitneypic.engine.particles.Lanes.SHAPE;
import static org.whitneypic.engine.particles.Lanes.SIX;
import static org.whitneypic.engine.particles.Lanes.UX;
import static org.whitneypic.engine.particles.Lanes.UY;
import static org.whitneypic.engine.particles.Lanes.UZ;

import jdk.incubator.vector.DoubleVector;
import org.whitneypic.engine.setup.Pusher;

/** The vector kernel's pass that advances u from n − ½ to n + ½.  */
final class VectorPush {
    private VectorPush() {}

    /**
     * With k = qΔt/2m, t = kB and y = u + kE, sets u = y + 2 (γ y × t + (y × t) × t) / (γ² + t²) + kE, with the γ of
     * {@link Motion}. It takes kE and kB from the kicks, and leaves v there.
     */
    static void push(Bins bins, int from, int to, Lanes lanes, Pusher pusher) {
        boolean relativistic = pusher != Pusher.CLASSICAL;
        double[] values = bins.values();
        double[] kicks = lanes.kicks;

        DoubleVector one = broadcast(SHAPE, 1.0);
        DoubleVector inverseC2 = broadcast(SHAPE, Motion.INVERSE_C2);
        int length = bins.blockLength();
        long fetched = 0;
        for (int block = from; block < to; block++) {
            int at = block * length;
            fetched |= Lanes.fetchAhead(values, at, length);
            int f = (block - from) * SIX;
            DoubleVector ex = fromArray(SHAPE, kicks, f);
            DoubleVector ey = fromArray(SHAPE, kicks, f + LANES);
            DoubleVector ez = fromArray(SHAPE, kicks, f + 2 * LANES);
            DoubleVector tx = fromArray(SHAPE, kicks, f + 3 * LANES);
            DoubleVector ty = fromArray(SHAPE, kicks, f + 4 * LANES);
            DoubleVector tz = fromArray(SHAPE, kicks, f + 5 * LANES);
            DoubleVector x = ex.add(fromArray(SHAPE, values, at + UX));
            DoubleVector y = ey.add(fromArray(SHAPE, values, at + UY));
            DoubleVector z = ez.add(fromArray(SHAPE, values, at + UZ));
            DoubleVector gamma2 = relativistic ? x.fma(x, y.fma(y, z.mul(z))).fma(inverseC2, one) : one;
            DoubleVector t2 = tx.fma(tx, ty.fma(ty, tz.mul(tz)));
            if (pusher == Pusher.HIGUERA_CARY) {
                DoubleVector half = gamma2.sub(t2).mul(0.5);
                DoubleVector along = x.fma(tx, y.fma(ty, z.mul(tz)));
                gamma2 = half.fma(half, along.mul(along).fma(inverseC2, t2))
                        .sqrt()
                        .add(half);
            }
            DoubleVector gamma = relativistic ? gamma2.sqrt() : one;
            DoubleVector turn = broadcast(SHAPE, 2.0).div(gamma2.add(t2));
            DoubleVector px = y.mul(tz).sub(z.mul(ty));
            DoubleVector py = z.mul(tx).sub(x.mul(tz));
            DoubleVector pz = x.mul(ty).sub(y.mul(tx));
            x = gamma.fma(px, py.mul(tz).sub(pz.mul(ty))).fma(turn, ex.add(x));
            y = gamma.fma(py, pz.mul(tx).sub(px.mul(tz))).fma(turn, ey.add(y));
            z = gamma.fma(pz, px.mul(ty).sub(py.mul(tx))).fma(turn, ez.add(z));
            x.intoArray(values, at + UX);
            y.intoArray(values, at + UY);
            z.intoArray(values, at + UZ);
            DoubleVector inverseGamma = relativistic
                    ? one.div(x.fma(x, y.fma(y, z.mul(z))).fma(inverseC2, one).sqrt())
                    : one;
            x.mul(inverseGamma).intoArray(kicks, f);
            y.mul(inverseGamma).intoArray(kicks, f + LANES);
            z.mul(inverseGamma).intoArray(kicks, f + 2 * LANES);
        }
        lanes.fetched = fetched;
    }
}
