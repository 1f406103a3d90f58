package org.whitneypic.engine.forms;

import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.mesh.Vec3;

/**
 * The fields inside a cell, from the unknowns. There E = E0 + λ1 E1 + λ2 E2 + λ3 E3 is affine, and B, which has no
 * divergence, is constant. This is the sum over {@link WhitneyBasis}, written out for each shape.
 */
public record Interpolation(Simplex simplex, Gradients gradients, Unknowns unknowns) {
    /** Where B lies in a cell's coefficients. */
    public static final int MAGNETIC = 0;

    /** Where the vectors E0 to E3 lie in a cell's coefficients. A triangle has no E3. */
    public static final int ELECTRIC = 3;

    /** The most coefficients that a cell has. */
    public static final int SIZE = size(3);

    /** The number of a cell's coefficients. */
    public static int size(int dimension) {
        return ELECTRIC + 3 * (dimension + 1);
    }

    /** Writes a cell's coefficients, in V/m and T and times a factor, from a given index on. */
    public void expand(int cell, double[] e, double[] b, double factor, double[] out, int at) {
        collect(cell, cell + 1, e, b, factor, out, at);
        expand(cell, out, at, at + Simplex.ELECTRIC_FORMS, out, at);
    }

    /**
     * The first half of that, which is quicker for many cells at once. It writes from a given index on what the cells'
     * electric forms are multiplied by, and then likewise their magnetic forms.
     */
    public void collect(int fromCell, int toCell, double[] e, double[] b, double factor, double[] forms, int at) {
        unknowns.electric().collect(fromCell, toCell, e, factor, forms, at);
        unknowns.magnetic()
                .collect(fromCell, toCell, b, factor, forms, at + (toCell - fromCell) * Simplex.ELECTRIC_FORMS);
    }

    /** The second half, given where a cell's electric and magnetic forms were collected. It may overwrite those. */
    public void expand(int cell, double[] forms, int e, int b, double[] out, int at) {
        if (simplex == Simplex.TRIANGLE) {
            expandTriangle(cell, forms, e, b, out, at);
        } else {
            expandTetrahedron(cell, forms, e, b, out, at);
        }
    }

    /** One component of E at a point with the given barycentric coordinates. */
    public static double electric(double[] coefficients, double[] lambda, int axis) {
        double sum = coefficients[ELECTRIC + axis];
        for (int corner = 1; corner < lambda.length; corner++) {
            sum += lambda[corner] * coefficients[ELECTRIC + 3 * corner + axis];
        }
        return sum;
    }

    public FieldValue at(int cell, double[] lambda, double[] e, double[] b) {
        double[] c = new double[SIZE];
        expand(cell, e, b, 1, c, 0);
        return new FieldValue(
                new Vec3(electric(c, lambda, 0), electric(c, lambda, 1), electric(c, lambda, 2)),
                new Vec3(c[MAGNETIC], c[MAGNETIC + 1], c[MAGNETIC + 2]));
    }

    private void expandTriangle(int cell, double[] forms, int e, int b, double[] out, int at) {
        double g1x = gradients.get(cell, 1, 0);
        double g1y = gradients.get(cell, 1, 1);
        double g2x = gradients.get(cell, 2, 0);
        double g2y = gradients.get(cell, 2, 1);
        double e01 = forms[e];
        double e02 = forms[e + 1];
        double round = e01 + forms[e + 2] - e02;
        double ez = forms[e + 3];
        double ez1 = forms[e + 4] - ez;
        double ez2 = forms[e + 5] - ez;
        double third = (forms[b + 2] + forms[b] - forms[b + 1]) * (1.0 / 3);
        double along1 = forms[b + 2] - third;
        double along2 = forms[b + 1] + third;
        double bz = 2 * (g1x * g2y - g1y * g2x) * forms[b + 3];
        put(out, at + MAGNETIC, along1 * g1y + along2 * g2y, -along1 * g1x - along2 * g2x, bz);
        put(out, at + ELECTRIC, e01 * g1x + e02 * g2x, e01 * g1y + e02 * g2y, ez);
        put(out, at + ELECTRIC + 3, round * g2x, round * g2y, ez1);
        put(out, at + ELECTRIC + 6, -round * g1x, -round * g1y, ez2);
    }

    private void expandTetrahedron(int cell, double[] forms, int e, int b, double[] out, int at) {
        double e01 = forms[e];
        double e02 = forms[e + 1];
        double e03 = forms[e + 2];
        double round12 = e01 + forms[e + 3] - e02;
        double round13 = e01 + forms[e + 4] - e03;
        double round23 = e02 + forms[e + 5] - e03;
        double b123 = forms[b];
        double b023 = forms[b + 1];
        double b013 = forms[b + 2];
        double b012 = forms[b + 3];
        double half = (b123 - b023 + b013 - b012) / 2;
        double b23 = 2 * b023 + half;
        double b13 = 2 * b013 - half;
        double b12 = 2 * b012 + half;
        double x1 = gradients.get(cell, 1, 0);
        double y1 = gradients.get(cell, 1, 1);
        double z1 = gradients.get(cell, 1, 2);
        double x2 = gradients.get(cell, 2, 0);
        double y2 = gradients.get(cell, 2, 1);
        double z2 = gradients.get(cell, 2, 2);
        double x3 = gradients.get(cell, 3, 0);
        double y3 = gradients.get(cell, 3, 1);
        double z3 = gradients.get(cell, 3, 2);
        put(
                out,
                at + ELECTRIC,
                e01 * x1 + e02 * x2 + e03 * x3,
                e01 * y1 + e02 * y2 + e03 * y3,
                e01 * z1 + e02 * z2 + e03 * z3);
        put(
                out,
                at + ELECTRIC + 3,
                round12 * x2 + round13 * x3,
                round12 * y2 + round13 * y3,
                round12 * z2 + round13 * z3);
        put(
                out,
                at + ELECTRIC + 6,
                round23 * x3 - round12 * x1,
                round23 * y3 - round12 * y1,
                round23 * z3 - round12 * z1);
        put(
                out,
                at + ELECTRIC + 9,
                -round13 * x1 - round23 * x2,
                -round13 * y1 - round23 * y2,
                -round13 * z1 - round23 * z2);
        // B = b23 ∇λ2 × ∇λ3 + b13 ∇λ1 × ∇λ3 + b12 ∇λ1 × ∇λ2
        put(
                out,
                at + MAGNETIC,
                b23 * (y2 * z3 - z2 * y3) + b13 * (y1 * z3 - z1 * y3) + b12 * (y1 * z2 - z1 * y2),
                b23 * (z2 * x3 - x2 * z3) + b13 * (z1 * x3 - x1 * z3) + b12 * (z1 * x2 - x1 * z2),
                b23 * (x2 * y3 - y2 * x3) + b13 * (x1 * y3 - y1 * x3) + b12 * (x1 * y2 - y1 * x2));
    }

    private static void put(double[] out, int at, double x, double y, double z) {
        out[at] = x;
        out[at + 1] = y;
        out[at + 2] = z;
    }
}
