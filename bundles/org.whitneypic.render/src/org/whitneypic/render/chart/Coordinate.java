package org.whitneypic.render.chart;

import java.util.Arrays;
import java.util.Locale;
import org.whitneypic.engine.output.ParticleSnapshot;

/** An axis of phase space. */
public enum Coordinate {
    X,
    Y,
    Z,
    VX,
    VY,
    VZ;

    /** As physicists write it: "x", "vx". */
    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    Axis axis() {
        return new Axis(symbol(), isPosition() ? "m" : "m/s", Axis.Scale.LINEAR);
    }

    double[] of(ParticleSnapshot particles) {
        double[] triples = isPosition() ? particles.positions() : particles.velocities();
        int component = ordinal() % 3;
        double[] values = new double[particles.count()];
        Arrays.setAll(values, i -> triples[3 * i + component]);
        return values;
    }

    private boolean isPosition() {
        return compareTo(VX) < 0;
    }
}
