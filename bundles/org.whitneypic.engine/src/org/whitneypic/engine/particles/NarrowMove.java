package org.whitneypic.engine.particles;

/** {@link VectorMove#move} lane by lane, for vectors of two lanes, whose masks and shuffles x86 compilers box. */
final class NarrowMove {
    private NarrowMove() {}

    static void move(Bins bins, int from, int to, Lanes lanes) {
        for (int block = from; block < to; block++) {
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                moveOne(bins, block, lane, lanes);
            }
        }
    }

    private static void moveOne(Bins bins, int block, int lane, Lanes lanes) {
        double[] values = bins.values();
        double[] c = lanes.coefficients;
        int stride = bins.stride();
        int slot = bins.slot(block, lane);
        int lambda = slot + Bins.LAMBDA * stride;
        int g = bins.owners()[block] * lanes.width + lanes.gradientsAt;
        double inverseGamma = lanes.inverseGammas[Lanes.point(block) + lane];
        double vx = values[slot] * inverseGamma;
        double vy = values[slot + stride] * inverseGamma;
        double vz = values[slot + 2 * stride] * inverseGamma;
        boolean solid = lanes.solid;
        double from1 = values[lambda];
        double from2 = values[lambda + stride];
        double from3 = solid ? values[lambda + 2 * stride] : 0;
        double to1 = from1 + (vx * c[g] + vy * c[g + 1] + (solid ? vz * c[g + 6] : 0));
        double to2 = from2 + (vx * c[g + 2] + vy * c[g + 3] + (solid ? vz * c[g + 7] : 0));
        double to3 = solid ? from3 + (vx * c[g + 4] + vy * c[g + 5] + vz * c[g + 8]) : 0;
        if (!(to1 >= 0 && to2 >= 0 && to3 >= 0 && to1 + to2 + to3 <= 1)) {
            bins.markLeaving(slot);
            return;
        }
        values[lambda] = to1;
        values[lambda + stride] = to2;
        if (solid) {
            values[lambda + 2 * stride] = to3;
        }
        double weight = bins.weight(slot);
        double s0 = (to1 - from1) * weight;
        double s1 = (to2 - from2) * weight;
        double s3 = (solid ? to3 - from3 : vz) * weight;
        double[] sums = lanes.sums;
        int s = bins.owners()[block] * Lanes.SUMS;
        sums[s] += s0;
        sums[s + 1] += s1;
        sums[s + 2] += from1 * s1 - from2 * s0;
        sums[s + 3] += s3;
        sums[s + 4] += solid ? from1 * s3 - from3 * s0 : (from1 + to1) * s3;
        sums[s + 5] += solid ? from2 * s3 - from3 * s1 : (from2 + to2) * s3;
    }
}
