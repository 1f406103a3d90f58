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

    /** A new means of evaluating this field at up to {@code mostPoints} points a call. */
    default Batch batch(int mostPoints) {
        return (x, y, z, t, count, values) -> {
            for (int i = 0; i < count; i++) {
                values[i] = at(x[i], y[i], z[i], t);
            }
        };
    }

    /** One thread's means of evaluating a field at many points. */
    interface Batch {
        /** Sets the first {@code count} values, each from its own point alone, and allocates nothing. */
        void at(double[] x, double[] y, double[] z, double t, int count, double[] values);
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
