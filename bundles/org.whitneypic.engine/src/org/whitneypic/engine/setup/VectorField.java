package org.whitneypic.engine.setup;

import org.whitneypic.mesh.Vec3;

/** A vector that depends on place and time, by its Cartesian components. */
public record VectorField(ScalarField x, ScalarField y, ScalarField z) {
    public static final VectorField ZERO = new VectorField(ScalarField.ZERO, ScalarField.ZERO, ScalarField.ZERO);

    public static VectorField constant(double x, double y, double z) {
        return new VectorField(new ScalarField.Constant(x), new ScalarField.Constant(y), new ScalarField.Constant(z));
    }

    public Vec3 at(Vec3 point, double t) {
        return new Vec3(x.at(point, t), y.at(point, t), z.at(point, t));
    }
}
