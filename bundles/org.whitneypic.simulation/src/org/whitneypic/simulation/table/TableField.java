package org.whitneypic.simulation.table;

import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Vec3;

/**
 * A table, placed in the mesh and scaled.
 *
 * @param origin where the table's origin lies, in metres
 * @param axis the direction in the mesh, from 0 for x, of an axisymmetric table's z
 * @param scale a factor on the fields, of time alone
 */
public record TableField(FieldTable table, Vec3 origin, int axis, ScalarField scale) {

    /** The fields, which are 0 outside the grid. Evaluating them allocates nothing. */
    public FieldPair fields() {
        return new FieldPair(vector(0), vector(3));
    }

    /** Whether the grid reaches a point of the mesh. */
    public boolean covers(Vec3 point) {
        Vec3 own = point.minus(origin);
        return table.isAxisymmetric()
                ? table.grid().covers(Math.hypot(own.get((axis + 1) % 3), own.get((axis + 2) % 3)), 0, own.get(axis))
                : table.grid().covers(own.x(), own.y(), own.z());
    }

    private VectorField vector(int first) {
        return new VectorField(component(first, 0), component(first, 1), component(first, 2));
    }

    private ScalarField component(int first, int direction) {
        if (!table.isAxisymmetric()) {
            Grid grid = table.grid();
            return table.component(first + direction)
                    .<ScalarField>map(values -> new Scaled(
                            scale,
                            (x, y, z) -> grid.interpolate(values, x - origin.x(), y - origin.y(), z - origin.z())))
                    .orElse(ScalarField.ZERO);
        }
        if (direction == axis) {
            return revolved(first + 2, (_, _, _) -> 1);
        }
        // With (a, b) across the axis, the unit vectors of r and φ are (a, b)/r and (-b, a)/r.
        return direction == (axis + 1) % 3
                ? sum(revolved(first, (a, _, r) -> over(a, r)), revolved(first + 1, (_, b, r) -> over(-b, r)))
                : sum(revolved(first, (_, b, r) -> over(b, r)), revolved(first + 1, (a, _, r) -> over(a, r)));
    }

    private ScalarField revolved(int component, Projection projection) {
        Grid grid = table.grid();
        return table.component(component)
                .<ScalarField>map(values -> new Scaled(scale, (x, y, z) -> {
                    double a = offset((axis + 1) % 3, x, y, z);
                    double b = offset((axis + 2) % 3, x, y, z);
                    double r = Math.sqrt(a * a + b * b);
                    return projection.of(a, b, r) * grid.interpolate(values, r, 0, offset(axis, x, y, z));
                }))
                .orElse(ScalarField.ZERO);
    }

    private double offset(int direction, double x, double y, double z) {
        return direction == 0 ? x - origin.x() : direction == 1 ? y - origin.y() : z - origin.z();
    }

    /** On the axis, symmetry leaves no component across it. */
    private static double over(double length, double r) {
        return r == 0 ? 0 : length / r;
    }

    /** These fields on top of others. */
    public FieldPair addedTo(FieldPair others) {
        FieldPair own = fields();
        return new FieldPair(sum(others.electric(), own.electric()), sum(others.magnetic(), own.magnetic()));
    }

    private static VectorField sum(VectorField one, VectorField other) {
        return new VectorField(sum(one.x(), other.x()), sum(one.y(), other.y()), sum(one.z(), other.z()));
    }

    private static ScalarField sum(ScalarField one, ScalarField other) {
        if (ScalarField.ZERO.equals(one)) {
            return other;
        }
        return ScalarField.ZERO.equals(other) ? one : new Sum(one, other);
    }

    /** A function of place alone. */
    @FunctionalInterface
    private interface Profile {
        double at(double x, double y, double z);
    }

    /** A profile times a function of time, which a batch works out once. */
    private record Scaled(ScalarField scale, Profile profile) implements ScalarField {

        @Override
        public double at(double x, double y, double z, double t) {
            return scale.at(0, 0, 0, t) * profile.at(x, y, z);
        }

        @Override
        public Batch batch(int mostPoints) {
            return (x, y, z, t, count, values) -> {
                double factor = scale.at(0, 0, 0, t);
                for (int i = 0; i < count; i++) {
                    values[i] = factor * profile.at(x[i], y[i], z[i]);
                }
            };
        }
    }

    /** Two fields on top of each other, each with its own batch. */
    private record Sum(ScalarField one, ScalarField other) implements ScalarField {

        @Override
        public double at(double x, double y, double z, double t) {
            return one.at(x, y, z, t) + other.at(x, y, z, t);
        }

        @Override
        public Batch batch(int mostPoints) {
            Batch first = one.batch(mostPoints);
            Batch second = other.batch(mostPoints);
            double[] more = new double[mostPoints];
            return (x, y, z, t, count, values) -> {
                first.at(x, y, z, t, count, values);
                second.at(x, y, z, t, count, more);
                for (int i = 0; i < count; i++) {
                    values[i] += more[i];
                }
            };
        }
    }

    /** The share of a cylindrical component that lies along a direction of the mesh. */
    @FunctionalInterface
    private interface Projection {
        double of(double a, double b, double r);
    }
}
