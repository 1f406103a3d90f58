package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.Lanes.LANES;
import static org.whitneypic.engine.particles.Lanes.SHAPE;

import jdk.incubator.vector.DoubleVector;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.setup.Pusher;

/** The vector kernel's loop that gathers the fields and advances u. */
final class VectorPush {
    private static final int B = Interpolation.MAGNETIC;
    private static final int E = Interpolation.ELECTRIC;

    private final Lanes lanes;
    private final VaryingFields varying;
    private final Pusher pusher;

    VectorPush(Lanes lanes, VaryingFields varying, Pusher pusher) {
        this.lanes = lanes;
        this.varying = varying;
        this.pusher = pusher;
    }

    /**
     * With t = kB and y = u + kE, works out y + 2 (γ y × t + (y × t) × t) / (γ² + t²) + kE for a batch of blocks, with
     * the γ of {@link Motion}.
     *
     * @param halfKick k = qτ/2m, for a time τ
     * @param out takes the new ux from a given index on, and uy and uz a given stride further each
     */
    void push(Bins bins, int from, int to, double halfKick, double[] out, int start, int outStride) {
        double[] values = bins.values();
        int[] owners = bins.owners();
        int stride = bins.stride();
        double[] c = lanes.coefficients;
        DoubleVector one = broadcast(SHAPE, 1.0);
        DoubleVector inverseC2 = broadcast(SHAPE, pusher == Pusher.CLASSICAL ? 0 : Motion.INVERSE_C2);
        long fetched = 0;

        for (int block = from; block < to; block++) {
            int at = block * LANES;
            int point = Lanes.point(block);
            int k = owners[block] * lanes.width;
            // These reads let memory deliver the weights and ids while the divider works.
            fetched |= Double.doubleToRawLongBits(values[at + Bins.WEIGHT * stride])
                    | Double.doubleToRawLongBits(values[at + Bins.ID * stride]);

            DoubleVector lambda = fromArray(SHAPE, values, at + Bins.LAMBDA * stride);
            DoubleVector ex = lambda.fma(broadcast(SHAPE, c[k + E + 3]), broadcast(SHAPE, c[k + E]));
            DoubleVector ey = lambda.fma(broadcast(SHAPE, c[k + E + 4]), broadcast(SHAPE, c[k + E + 1]));
            DoubleVector ez = lambda.fma(broadcast(SHAPE, c[k + E + 5]), broadcast(SHAPE, c[k + E + 2]));
            lambda = fromArray(SHAPE, values, at + (Bins.LAMBDA + 1) * stride);
            ex = lambda.fma(broadcast(SHAPE, c[k + E + 6]), ex);
            ey = lambda.fma(broadcast(SHAPE, c[k + E + 7]), ey);
            ez = lambda.fma(broadcast(SHAPE, c[k + E + 8]), ez);
            if (lanes.solid) {
                lambda = fromArray(SHAPE, values, at + (Bins.LAMBDA + 2) * stride);
                ex = lambda.fma(broadcast(SHAPE, c[k + E + 9]), ex);
                ey = lambda.fma(broadcast(SHAPE, c[k + E + 10]), ey);
                ez = lambda.fma(broadcast(SHAPE, c[k + E + 11]), ez);
            }
            DoubleVector tx = broadcast(SHAPE, c[k + B]);
            DoubleVector ty = broadcast(SHAPE, c[k + B + 1]);
            DoubleVector tz = broadcast(SHAPE, c[k + B + 2]);
            if (varying.exist()) {
                DoubleVector factor = broadcast(SHAPE, halfKick);
                ex = fromArray(SHAPE, varying.values[0], point).fma(factor, ex);
                ey = fromArray(SHAPE, varying.values[1], point).fma(factor, ey);
                ez = fromArray(SHAPE, varying.values[2], point).fma(factor, ez);
                tx = fromArray(SHAPE, varying.values[3], point).fma(factor, tx);
                ty = fromArray(SHAPE, varying.values[4], point).fma(factor, ty);
                tz = fromArray(SHAPE, varying.values[5], point).fma(factor, tz);
            }

            DoubleVector x = ex.add(fromArray(SHAPE, values, at));
            DoubleVector y = ey.add(fromArray(SHAPE, values, at + stride));
            DoubleVector z = ez.add(fromArray(SHAPE, values, at + 2 * stride));
            DoubleVector gamma2 = x.fma(x, y.fma(y, z.mul(z))).fma(inverseC2, one);
            DoubleVector t2 = tx.fma(tx, ty.fma(ty, tz.mul(tz)));
            if (pusher == Pusher.HIGUERA_CARY) {
                DoubleVector half = gamma2.sub(t2).mul(0.5);
                DoubleVector along = x.fma(tx, y.fma(ty, z.mul(tz)));
                gamma2 = half.fma(half, along.mul(along).fma(inverseC2, t2))
                        .sqrt()
                        .add(half);
            }
            DoubleVector gamma = gamma2.sqrt();
            DoubleVector turn = broadcast(SHAPE, 2.0).div(gamma2.add(t2));
            DoubleVector px = y.mul(tz).sub(z.mul(ty));
            DoubleVector py = z.mul(tx).sub(x.mul(tz));
            DoubleVector pz = x.mul(ty).sub(y.mul(tx));
            x = gamma.fma(px, py.mul(tz).sub(pz.mul(ty))).fma(turn, ex.add(x));
            y = gamma.fma(py, pz.mul(tx).sub(px.mul(tz))).fma(turn, ey.add(y));
            z = gamma.fma(pz, px.mul(ty).sub(py.mul(tx))).fma(turn, ez.add(z));
            x.intoArray(out, start + point);
            y.intoArray(out, start + point + outStride);
            z.intoArray(out, start + point + 2 * outStride);
        }
        lanes.fetched = fetched;
    }
}
