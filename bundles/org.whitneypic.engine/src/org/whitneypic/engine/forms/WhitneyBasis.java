package org.whitneypic.engine.forms;

import java.util.Arrays;
import org.whitneypic.mesh.Vec3;

/** The Whitney forms of a cell as vector fields. Each is affine, so its values at the corners define it. */
public record WhitneyBasis(Simplex simplex, Gradients gradients) {
    private static final Vec3 ALONG_Z = new Vec3(0, 0, 1);

    /** The electric forms, by form and then by corner: λa ∇λb − λb ∇λa on an edge, and λa ẑ along z. */
    public Vec3[][] electric(int cell) {
        Vec3[][] forms = zeros(Simplex.ELECTRIC_FORMS);
        for (int edge = 0; edge < simplex.edges(); edge++) {
            int a = simplex.tail(edge);
            int b = simplex.head(edge);
            forms[edge][a] = gradients.vector(cell, b);
            forms[edge][b] = gradients.vector(cell, a).times(-1);
        }
        for (int form = simplex.edges(); form < forms.length; form++) {
            forms[form][form - simplex.edges()] = ALONG_Z;
        }
        return forms;
    }

    /**
     * The magnetic forms, by form and then by corner: 2 λa ∇λb × ∇λc summed over the rotations of a face's corners, and
     * (λa ∇λb − λb ∇λa) × ẑ on a side face.
     */
    public Vec3[][] magnetic(int cell) {
        Vec3[][] forms = zeros(Simplex.MAGNETIC_FORMS);
        for (int form = 0; form < forms.length; form++) {
            if (simplex.isSideFace(form)) {
                int a = Simplex.faceCorner(form, 0);
                int b = Simplex.faceCorner(form, 1);
                forms[form][a] = gradients.vector(cell, b).cross(ALONG_Z);
                forms[form][b] = ALONG_Z.cross(gradients.vector(cell, a));
            } else {
                for (int k = 0; k < 3; k++) {
                    Vec3 next = gradients.vector(cell, Simplex.faceCorner(form, (k + 1) % 3));
                    Vec3 last = gradients.vector(cell, Simplex.faceCorner(form, (k + 2) % 3));
                    forms[form][Simplex.faceCorner(form, k)] = next.cross(last).times(2);
                }
            }
        }
        return forms;
    }

    /** W · v for one electric form at a point. */
    public double along(int cell, int form, double[] lambda, double[] v) {
        if (form >= simplex.edges()) {
            return lambda[form - simplex.edges()] * v[2];
        }
        int a = simplex.tail(form);
        int b = simplex.head(form);
        return lambda[a] * gradients.along(cell, b, v[0], v[1], v[2])
                - lambda[b] * gradients.along(cell, a, v[0], v[1], v[2]);
    }

    private Vec3[][] zeros(int count) {
        Vec3[][] forms = new Vec3[count][simplex.corners()];
        for (Vec3[] form : forms) {
            Arrays.fill(form, Vec3.ZERO);
        }
        return forms;
    }
}
