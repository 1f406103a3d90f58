package org.whitneypic.render;

import java.util.ArrayList;
import java.util.List;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A number that can colour a mesh. */
public sealed interface Quantity {
    /** Each field's magnitude and components, then the charge density. */
    static List<Quantity> all() {
        List<Quantity> all = new ArrayList<>();
        for (VectorField field : VectorField.values()) {
            all.add(new Magnitude(field));
            for (int axis = 0; axis < 3; axis++) {
                all.add(new Component(field, axis));
            }
        }
        all.add(new ChargeDensity());
        return List.copyOf(all);
    }

    /** Such as "|E|", "Bz" or "ρ". */
    String symbol();

    /** The SI unit. */
    String unit();

    default boolean isSigned() {
        return true;
    }

    /** Whether the values belong to vertices, not to cells. */
    default boolean isOnVertices() {
        return false;
    }

    /** The value of a cell, or of a vertex if the values belong to those. */
    double value(FieldSnapshot fields, int index);

    /** The value at a point in a cell: the cell's own, or that between its vertices. */
    default double valueAt(FieldSnapshot fields, int cell, Vec3 point) {
        if (!isOnVertices()) {
            return value(fields, cell);
        }
        Mesh mesh = fields.mesh();
        Vec3 offset = point.minus(mesh.centroid(cell));
        double sum = 0;
        for (int corner = 0; corner <= mesh.dimension(); corner++) {
            double weight =
                    1.0 / (mesh.dimension() + 1) + mesh.gradient(cell, corner).dot(offset);
            sum += weight * value(fields, mesh.cellVertex(cell, corner));
        }
        return sum;
    }

    /** A vector's length. */
    record Magnitude(VectorField field) implements Quantity {
        @Override
        public String symbol() {
            return "|" + field.symbol() + "|";
        }

        @Override
        public String unit() {
            return field.unit();
        }

        @Override
        public boolean isSigned() {
            return false;
        }

        @Override
        public double value(FieldSnapshot fields, int cell) {
            return VectorField.length(field.in(fields), cell);
        }
    }

    /** A vector's part along axis 0, 1 or 2. */
    record Component(VectorField field, int axis) implements Quantity {
        @Override
        public String symbol() {
            return field.symbol() + "xyz".charAt(axis);
        }

        @Override
        public String unit() {
            return field.unit();
        }

        @Override
        public double value(FieldSnapshot fields, int cell) {
            return field.in(fields)[3 * cell + axis];
        }
    }

    /** The charge per volume. */
    record ChargeDensity() implements Quantity {
        @Override
        public String symbol() {
            return "ρ";
        }

        @Override
        public String unit() {
            return "C/m³";
        }

        @Override
        public boolean isOnVertices() {
            return true;
        }

        @Override
        public double value(FieldSnapshot fields, int vertex) {
            return fields.chargeDensity()[vertex];
        }
    }
}
