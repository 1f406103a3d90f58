package org.whitneypic.engine.forms;

import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.mesh.Vec3;

/**
 * The fields inside a cell, from the unknowns. There E = E0 + λ1 E1 + λ2 E2 + λ3 E3 is affine, and B, which has no
 * divergence, is constant. This is the sum over {@link WhitneyBasis}, written out for each shape.
 */
public record Interpolation(Simplex simplex, Gradients gradients, Unknowns unknowns) {
    /** Where B follows the four vectors E0 to E3 in a cell's coefficients. */
    public static final int MAGNETIC = 12;

    /** The number of a cell's coefficients. */
    public static final int SIZE = 15;

    /** Writes a cell's coefficients, in V/m and T, from a given index on. */
    public void expand(int cell, double[] e, double[] b, double[] out, int at) {
        if (simplex == Simplex.TRIANGLE) {
            expandTriangle(cell, e, b, out, at);
        } else {
            expandTetrahedron(cell, e, b, out, at);
        }
    }

    /** One component of E at a point with the given barycentric coordinates. */
    public static double electric(double[] coefficients, double[] lambda, int axis) {
        double sum = coefficients[axis];
        for (int corner = 1; corner < lambda.length; corner++) {
            sum += lambda[corner] * coefficients[3 * corner + axis];
        }
        return sum;
    }

    public FieldValue at(int cell, double[] lambda, double[] e, double[] b) {
        double[] c = new double[SIZE];
        expand(cell, e, b, c, 0);
        return new FieldValue(
                new Vec3(electric(c, lambda, 0), electric(c, lambda, 1), electric(c, lambda, 2)),
                new Vec3(c[MAGNETIC], c[MAGNETIC + 1], c[MAGNETIC + 2]));
    }

    private void expandTriangle(int cell, double[] e, double[] b, double[] out, int at) {
        Numbering electric = unknowns.electric();
        Numbering magnetic = unknowns.magnetic();
        double g1x = gradients.get(cell, 1, 0);
        double g1y = gradients.get(cell, 1, 1);
        double g2x = gradients.get(cell, 2, 0);
        double g2y = gradients.get(cell, 2, 1);
        double e01 = electric.coefficient(cell, 0, e);
        double e02 = electric.coefficient(cell, 1, e);
        double round = e01 + electric.coefficient(cell, 2, e) - e02;
        double ez = electric.coefficient(cell, 3, e);
        put(out, at, e01 * g1x + e02 * g2x, e01 * g1y + e02 * g2y, ez);
        put(out, at + 3, round * g2x, round * g2y, electric.coefficient(cell, 4, e) - ez);
        put(out, at + 6, -round * g1x, -round * g1y, electric.coefficient(cell, 5, e) - ez);
        put(out, at + 9, 0, 0, 0);

        double b01 = magnetic.coefficient(cell, 2, b);
        double b02 = magnetic.coefficient(cell, 1, b);
        double third = (b01 + magnetic.coefficient(cell, 0, b) - b02) * (1.0 / 3);
        double along1 = b01 - third;
        double along2 = b02 + third;
        double bz = 2 * (g1x * g2y - g1y * g2x) * magnetic.coefficient(cell, 3, b);
        put(out, at + MAGNETIC, along1 * g1y + along2 * g2y, -along1 * g1x - along2 * g2x, bz);
    }

    private void expandTetrahedron(int cell, double[] e, double[] b, double[] out, int at) {
        Numbering electric = unknowns.electric();
        Numbering magnetic = unknowns.magnetic();
        double e01 = electric.coefficient(cell, 0, e);
        double e02 = electric.coefficient(cell, 1, e);
        double e03 = electric.coefficient(cell, 2, e);
        double round12 = e01 + electric.coefficient(cell, 3, e) - e02;
        double round13 = e01 + electric.coefficient(cell, 4, e) - e03;
        double round23 = e02 + electric.coefficient(cell, 5, e) - e03;
        double b123 = magnetic.coefficient(cell, 0, b);
        double b023 = magnetic.coefficient(cell, 1, b);
        double b013 = magnetic.coefficient(cell, 2, b);
        double b012 = magnetic.coefficient(cell, 3, b);
        double half = (b123 - b023 + b013 - b012) / 2;
        for (int axis = 0; axis < 3; axis++) {
            double g1 = gradients.get(cell, 1, axis);
            double g2 = gradients.get(cell, 2, axis);
            double g3 = gradients.get(cell, 3, axis);
            out[at + axis] = e01 * g1 + e02 * g2 + e03 * g3;
            out[at + 3 + axis] = round12 * g2 + round13 * g3;
            out[at + 6 + axis] = round23 * g3 - round12 * g1;
            out[at + 9 + axis] = -round13 * g1 - round23 * g2;
            out[at + MAGNETIC + axis] = (2 * b023 + half) * cross(cell, 2, 3, axis)
                    + (2 * b013 - half) * cross(cell, 1, 3, axis)
                    + (2 * b012 + half) * cross(cell, 1, 2, axis);
        }
    }

    /** One component of ∇λa × ∇λb. */
    private double cross(int cell, int a, int b, int axis) {
        int next = axis == 2 ? 0 : axis + 1;
        int last = axis == 0 ? 2 : axis - 1;
        return gradients.get(cell, a, next) * gradients.get(cell, b, last)
                - gradients.get(cell, a, last) * gradients.get(cell, b, next);
    }

    private static void put(double[] out, int at, double x, double y, double z) {
        out[at] = x;
        out[at + 1] = y;
        out[at + 2] = z;
    }
}
