package org.whitneypic.engine.setup;

import org.whitneypic.mesh.Vec3;

/** A function of place (m) and time (s). Many threads call it at once, and it should allocate nothing. */
@FunctionalInterface
public interface ScalarField {
    ScalarField ZERO = new Constant(0);

    double at(double x, double y, double z, double t);

    default double at(Vec3 point, double t) {
        return at(point.x(), point.y(), point.z(), t);
    }

    /** Whether the value is the same everywhere, so that one evaluation serves a whole step. */
    default boolean isUniform() {
        return false;
    }

    /** The same value everywhere and always. */
    record Constant(double value) implements ScalarField {
        @Override
        public double at(double x, double y, double z, double t) {
            return value;
        }

        @Override
        public boolean isUniform() {
            return true;
        }
    }
}
