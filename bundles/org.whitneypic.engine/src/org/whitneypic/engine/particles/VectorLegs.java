package org.whitneypic.engine.particles;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.whitneypic.engine.particles.FlightTable.COLUMN;
import static org.whitneypic.engine.particles.FlightTable.EXIT;
import static org.whitneypic.engine.particles.FlightTable.ID;
import static org.whitneypic.engine.particles.FlightTable.LAMBDA;
import static org.whitneypic.engine.particles.FlightTable.PACE;
import static org.whitneypic.engine.particles.FlightTable.TERMS;
import static org.whitneypic.engine.particles.FlightTable.UX;
import static org.whitneypic.engine.particles.FlightTable.UY;
import static org.whitneypic.engine.particles.FlightTable.UZ;
import static org.whitneypic.engine.particles.FlightTable.WEIGHT;
import static org.whitneypic.engine.particles.Lanes.LANES;
import static org.whitneypic.engine.particles.Lanes.SHAPE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.whitneypic.engine.setup.Pusher;

/** The arithmetic of {@link Walker#leg} on vectors, for the rows of a table. */
final class VectorLegs {
    private final FlightTable table;
    private final double[] gradients;
    private final int width;
    private final int dimension;
    private final double timeStep;
    private final double inverseC2;

    /** For each row, where its cell's gradients begin. */
    private final int[] places = new int[COLUMN];

    /** For one vector of rows, how each corner's coordinate would change in the rest of the flight. */
    private final double[] changes = new double[4 * LANES];

    VectorLegs(Dynamics dynamics, FlightTable table) {
        this.table = table;
        gradients = dynamics.interpolation().gradients().values();
        width = dynamics.interpolation().gradients().width();
        dimension = dynamics.mesh().dimension();
        timeStep = dynamics.stepping().timeStep();
        inverseC2 = dynamics.stepping().pusher() == Pusher.CLASSICAL ? 0 : Motion.INVERSE_C2;
    }

    /**
     * Fills the first rows from their slots, whose list is padded to whole vectors.
     *
     * @throws ArithmeticException if a velocity is not finite
     */
    void load(Bins bins, int[] slots, int count) {
        double[] values = bins.values();
        int stride = bins.stride();
        double[] t = table.values;
        boolean finite = true;
        for (int row = 0; row < count; row += LANES) {
            DoubleVector x = fromArray(SHAPE, values, Bins.UX * stride, slots, row);
            DoubleVector y = fromArray(SHAPE, values, Bins.UY * stride, slots, row);
            DoubleVector z = fromArray(SHAPE, values, Bins.UZ * stride, slots, row);
            x.intoArray(t, UX + row);
            y.intoArray(t, UY + row);
            z.intoArray(t, UZ + row);
            DoubleVector squared = x.fma(x, y.fma(y, z.mul(z)));
            finite &= squared.lt(Double.POSITIVE_INFINITY).allTrue();
            DoubleVector gamma = squared.mul(inverseC2).add(1).sqrt();
            broadcast(SHAPE, timeStep).div(gamma).intoArray(t, PACE + row);
            fromArray(SHAPE, values, Bins.WEIGHT * stride, slots, row).intoArray(t, WEIGHT + row);
            fromArray(SHAPE, values, Bins.ID * stride, slots, row).intoArray(t, ID + row);
            DoubleVector rest = broadcast(SHAPE, 1.0);
            for (int corner = 0; corner != dimension; corner++) {
                DoubleVector lambda = fromArray(SHAPE, values, (Bins.LAMBDA + corner) * stride, slots, row);
                lambda.intoArray(t, LAMBDA + (corner + 1) * COLUMN + row);
                rest = rest.sub(lambda);
            }
            rest.blend(0, rest.lt(0)).intoArray(t, LAMBDA + row);
        }
        if (!finite) {
            throw Walker.notFinite();
        }
    }

    /** Flies the first rows to the end of their time or to the next facet, given the species' charge. */
    void fly(int count, double charge) {
        double[] t = table.values;
        int corners = dimension + 1;
        boolean solid = dimension == 3;
        for (int row = 0; row < count; row++) {
            places[row] = table.cells[row] * width;
        }
        for (int row = 0; row < count; row += LANES) {
            DoubleVector x = fromArray(SHAPE, t, UX + row);
            DoubleVector y = fromArray(SHAPE, t, UY + row);
            DoubleVector z = fromArray(SHAPE, t, UZ + row);
            DoubleVector pace = fromArray(SHAPE, t, PACE + row);

            // The share of the flight that this leg takes is gap / approach, and the least one wins.
            DoubleVector gap = broadcast(SHAPE, 1.0);
            DoubleVector approach = gap;
            DoubleVector exit = broadcast(SHAPE, -1.0);
            for (int corner = 0; corner != corners; corner++) {
                int g = corner * dimension;
                DoubleVector rate = fromArray(SHAPE, gradients, g, places, row)
                        .mul(x)
                        .add(fromArray(SHAPE, gradients, g + 1, places, row).mul(y));
                if (solid) {
                    rate = rate.add(
                            fromArray(SHAPE, gradients, g + 2, places, row).mul(z));
                }
                DoubleVector change = rate.mul(pace);
                change.intoArray(changes, corner * LANES);
                DoubleVector lambda = fromArray(SHAPE, t, LAMBDA + corner * COLUMN + row);
                VectorMask<Double> sooner =
                        lambda.mul(approach).add(gap.mul(change)).lt(0);
                gap = gap.blend(lambda, sooner);
                approach = approach.blend(change.neg(), sooner);
                exit = exit.blend((double) corner, sooner);
            }
            DoubleVector fraction = gap.div(approach);
            exit.intoArray(t, EXIT + row);
            DoubleVector flown = pace.mul(fraction);
            pace.sub(flown).intoArray(t, PACE + row);

            DoubleVector from1 = fromArray(SHAPE, t, LAMBDA + COLUMN + row);
            DoubleVector from2 = fromArray(SHAPE, t, LAMBDA + 2 * COLUMN + row);
            DoubleVector from3 = fromArray(SHAPE, t, LAMBDA + 3 * COLUMN + row);
            for (int corner = 0; corner != corners; corner++) {
                int at = LAMBDA + corner * COLUMN + row;
                DoubleVector to = fraction.fma(fromArray(SHAPE, changes, corner * LANES), fromArray(SHAPE, t, at));
                to.blend(0, to.lt(0).or(exit.eq(corner))).intoArray(t, at);
            }

            DoubleVector q = fromArray(SHAPE, t, WEIGHT + row).mul(charge);
            DoubleVector to1 = fromArray(SHAPE, t, LAMBDA + COLUMN + row);
            DoubleVector to2 = fromArray(SHAPE, t, LAMBDA + 2 * COLUMN + row);
            DoubleVector s0 = to1.sub(from1).mul(q);
            DoubleVector s1 = to2.sub(from2).mul(q);
            s0.intoArray(t, TERMS + row);
            s1.intoArray(t, TERMS + COLUMN + row);
            from1.mul(s1).sub(from2.mul(s0)).intoArray(t, TERMS + 2 * COLUMN + row);
            if (solid) {
                DoubleVector s3 = fromArray(SHAPE, t, LAMBDA + 3 * COLUMN + row)
                        .sub(from3)
                        .mul(q);
                s3.intoArray(t, TERMS + 3 * COLUMN + row);
                from1.mul(s3).sub(from3.mul(s0)).intoArray(t, TERMS + 4 * COLUMN + row);
                from2.mul(s3).sub(from3.mul(s1)).intoArray(t, TERMS + 5 * COLUMN + row);
            } else {
                DoubleVector s3 = flown.mul(z).mul(q);
                s3.intoArray(t, TERMS + 3 * COLUMN + row);
                from1.add(to1).mul(s3).intoArray(t, TERMS + 4 * COLUMN + row);
                from2.add(to2).mul(s3).intoArray(t, TERMS + 5 * COLUMN + row);
            }
        }
    }
}
