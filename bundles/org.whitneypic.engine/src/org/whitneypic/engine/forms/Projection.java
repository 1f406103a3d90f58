package org.whitneypic.engine.forms;

import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** De Rham's map from a field to unknowns: voltages along edges and fluxes through faces, by Gauss quadrature. */
public final class Projection {
    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final Vec3 DEPTH = new Vec3(0, 0, 1);

    private final Mesh mesh;
    private final Simplex simplex;
    private final VectorField field;

    /** Takes a field as it is at t = 0. */
    public Projection(Mesh mesh, VectorField field) {
        this.mesh = mesh;
        this.field = field;
        simplex = Simplex.of(mesh);
    }

    public double[] voltages(Numbering electric) {
        double[] e = new double[electric.count()];
        if (!field.equals(VectorField.ZERO)) {
            electric.forEach((unknown, sign, cell, form) -> e[unknown] = sign * voltage(cell, form));
        }
        return e;
    }

    public double[] fluxes(Numbering magnetic) {
        double[] b = new double[magnetic.count()];
        if (!field.equals(VectorField.ZERO)) {
            magnetic.forEach((unknown, sign, cell, form) -> b[unknown] = sign * flux(cell, form));
        }
        return b;
    }

    private double voltage(int cell, int form) {
        if (form >= simplex.edges()) {
            return field.at(corner(cell, form - simplex.edges()), 0).dot(DEPTH);
        }
        Vec3 tail = corner(cell, simplex.tail(form));
        Vec3 span = corner(cell, simplex.head(form)).minus(tail);
        return meanAlong(tail, span).dot(span);
    }

    private double flux(int cell, int form) {
        Vec3 a = corner(cell, Simplex.faceCorner(form, 0));
        Vec3 ab = corner(cell, Simplex.faceCorner(form, 1)).minus(a);
        if (simplex.isSideFace(form)) {
            return meanAlong(a, ab).dot(ab.cross(DEPTH));
        }
        Vec3 ac = corner(cell, Simplex.faceCorner(form, 2)).minus(a);
        double flux = 0;
        for (int i = 0; i < POINTS.length; i++) {
            double width = 1 - POINTS[i];
            flux += WEIGHTS[i]
                    * width
                    * meanAlong(a.plus(ac.times(POINTS[i])), ab.times(width)).dot(ab.cross(ac));
        }
        return flux;
    }

    private Vec3 meanAlong(Vec3 start, Vec3 span) {
        Vec3 mean = Vec3.ZERO;
        for (int i = 0; i < POINTS.length; i++) {
            mean = mean.plus(field.at(start.plus(span.times(POINTS[i])), 0).times(WEIGHTS[i]));
        }
        return mean;
    }

    private Vec3 corner(int cell, int corner) {
        return mesh.position(mesh.cellVertex(cell, corner));
    }
}
