package org.whitneypic.sources;

import java.util.function.DoubleSupplier;
import org.whitneypic.simulation.source.Vector3;

/**
 * Maps the unit cube smoothly onto the momenta of {@link MaxwellJuettner}, so that even points stay even. Each
 * coordinate gives a normal component. The length then moves from its quantile in Maxwell's distribution to the same
 * quantile in Jüttner's, both taken in s = √((γ − 1)/θ).
 */
final class QuietMomenta {

    private static final Distribution NORMAL = new Distribution(-8, 8, z -> StrictMath.exp(-z * z / 2));
    private static final Distribution MAXWELL = lengths(0);

    private final double theta;
    private final Distribution juettner;

    /** The axis that gets the first, most even coordinate. */
    private final int leading;

    QuietMomenta(double theta, int leading) {
        this.theta = theta;
        this.juettner = lengths(theta);
        this.leading = leading;
    }

    private static Distribution lengths(double theta) {
        return new Distribution(0, 6, s -> {
            double kinetic = theta * s * s;
            return (1 + kinetic) * Math.sqrt(2 + kinetic) * s * s * StrictMath.exp(-s * s);
        });
    }

    /** A momentum γv/c in the rest frame, from three coordinates; a cold gas takes none. */
    Vector3 at(DoubleSupplier coordinates) {
        if (theta == 0) {
            return Vector3.ZERO;
        }
        double[] z = new double[3];
        for (int k = 0; k < 3; k++) {
            z[(leading + k) % 3] = NORMAL.quantile(coordinates.getAsDouble());
        }
        var normal = new Vector3(z[0], z[1], z[2]);
        double length = normal.norm();
        double s = juettner.quantile(MAXWELL.shareBelow(length / Math.sqrt(2)));
        double kinetic = theta * s * s;
        return length == 0 ? normal : normal.times(Math.sqrt(kinetic * (2 + kinetic)) / length);
    }
}
