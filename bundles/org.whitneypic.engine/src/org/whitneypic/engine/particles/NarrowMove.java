package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.Gradients;

/** {@link VectorMove#move} lane by lane, for vectors that are not {@link Lanes#WIDE}. */
final class NarrowMove {
    private NarrowMove() {}

    static void move(Bins bins, int from, int to, Lanes lanes, Holes holes) {
        for (int block = from; block < to; block++) {
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                moveOne(bins, block, lane, lanes, holes);
            }
        }
    }

    private static void moveOne(Bins bins, int block, int lane, Lanes lanes, Holes holes) {
        double[] values = bins.values();
        Gradients gradients = lanes.gradients;
        int stride = bins.stride();
        int slot = bins.slot(block, lane);
        int lambda = slot + Bins.LAMBDA * stride;
        int cell = bins.firstCell() + bins.owners()[block];
        double pace = lanes.paces[Lanes.point(block) + lane];
        double dx = values[slot] * pace;
        double dy = values[slot + stride] * pace;
        double dz = values[slot + 2 * stride] * pace;
        boolean solid = lanes.solid;
        double from1 = values[lambda];
        double from2 = values[lambda + stride];
        double from3 = solid ? values[lambda + 2 * stride] : 0;
        double to1 = from1 + gradients.along(cell, 1, dx, dy, dz);
        double to2 = from2 + gradients.along(cell, 2, dx, dy, dz);
        double to3 = solid ? from3 + gradients.along(cell, 3, dx, dy, dz) : 0;
        if (!(to1 >= 0 && to2 >= 0 && to3 >= 0 && to1 + to2 + to3 <= 1)) {
            holes.mark(bins, slot);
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
        double s3 = (solid ? to3 - from3 : dz) * weight;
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
