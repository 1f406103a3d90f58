package org.whitneypic.sources;

import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.Vector3;

/** A temperature in eV along each axis. */
record Temperatures(double x, double y, double z) {

    /** The parameter {@code temperature}, except along an axis that has its own. */
    static Temperatures of(Parameters parameters) {
        return new Temperatures(
                along(parameters, "temperatureX"),
                along(parameters, "temperatureY"),
                along(parameters, "temperatureZ"));
    }

    private static double along(Parameters parameters, String name) {
        return parameters.number(parameters.has(name) ? name : "temperature");
    }

    double highest() {
        return Math.max(x, Math.max(y, z));
    }

    /** The first axis, from 0, that has the highest temperature. */
    int hottestAxis() {
        if (x == highest()) {
            return 0;
        }
        return y == highest() ? 1 : 2;
    }

    /** Shrinks a momentum that was drawn at the highest temperature to that of each axis. */
    Vector3 squeeze(Vector3 momentum) {
        double top = highest();
        if (top == 0) {
            return momentum;
        }
        return new Vector3(
                momentum.x() * Math.sqrt(x / top),
                momentum.y() * Math.sqrt(y / top),
                momentum.z() * Math.sqrt(z / top));
    }
}
