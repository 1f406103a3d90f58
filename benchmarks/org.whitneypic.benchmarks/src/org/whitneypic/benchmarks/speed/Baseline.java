package org.whitneypic.benchmarks.speed;

import java.util.SplittableRandom;

/**
 * The unit of the targets: a plain, scalar, relativistic Boris push of 2²⁰ particles in float64. The fields are
 * uniform, B is along z, and there is no mesh, so it gathers and scatters nothing. c, Δt and q/2m are 1.
 */
final class Baseline {
    private static final int PARTICLES = 1 << 20;
    private static final int STEPS = 10;
    private static final int ROUNDS = 5;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] x = random.doubles(PARTICLES).toArray();
    private final double[] y = random.doubles(PARTICLES).toArray();
    private final double[] ux = momenta();
    private final double[] uy = momenta();
    private final double[] uz = momenta();
    private final double[] electric = random.doubles(3, 0, 1e-5).toArray();
    private final double magnetic = random.nextDouble(1e-2);

    private double[] momenta() {
        return random.doubles(PARTICLES, -0.1, 0.1).toArray();
    }

    /** In ns a particle-step, the best of a few rounds. */
    double measure() {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            for (int step = 0; step < STEPS; step++) {
                push(electric[0], electric[1], electric[2], magnetic);
            }
            least = Math.min(least, System.nanoTime() - began);
        }
        return (double) least / STEPS / PARTICLES;
    }

    /** Half a kick by E, a turn by 2 atan(B/γ), the other half, and a move by u/γ. */
    private void push(double ex, double ey, double ez, double bz) {
        for (int i = 0; i < PARTICLES; i++) {
            double px = ux[i] + ex;
            double py = uy[i] + ey;
            double pz = uz[i] + ez;
            double t = bz / Math.sqrt(1 + px * px + py * py + pz * pz);
            double s = 2 * t / (1 + t * t);
            double hx = px + py * t;
            double hy = py - px * t;
            px += hy * s + ex;
            py += ey - hx * s;
            pz += ez;
            double overGamma = 1 / Math.sqrt(1 + px * px + py * py + pz * pz);
            ux[i] = px;
            uy[i] = py;
            uz[i] = pz;
            x[i] += px * overGamma;
            y[i] += py * overGamma;
        }
    }
}
