package org.whitneypic.engine.particles;

import java.util.stream.IntStream;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Mesh;

/**
 * The fields that particles feel at one whole step: solved and applied. Applied components that are uniform join the
 * cells' coefficients, and only the others are evaluated particle by particle. It is set between jobs and read in them.
 */
final class Forces {
    /** Ex, Ey, Ez, Bx, By, Bz. */
    static final int COMPONENTS = 6;

    private final Mesh mesh;

    private final ScalarField[] applied;
    private final int[] varying;
    private final double[] uniform = new double[COMPONENTS];
    private Interpolation interpolation;
    private double[] e = {};
    private double[] b = {};
    private double time;
    private boolean anyUniform;

    Forces(Dynamics dynamics) {
        mesh = dynamics.mesh();
        interpolation = dynamics.interpolation();
        VectorField electric = dynamics.applied().electric();
        VectorField magnetic = dynamics.applied().magnetic();
        ScalarField[] all = {electric.x(), electric.y(), electric.z(), magnetic.x(), magnetic.y(), magnetic.z()};
        applied = all;
        varying =
                IntStream.range(0, COMPONENTS).filter(k -> !all[k].isUniform()).toArray();
    }

    void set(Fields fields, double now) {
        interpolation = fields.interpolation();
        e = fields.electric();
        b = fields.magnetic();
        time = now;
        anyUniform = false;
        for (int k = 0; k < COMPONENTS; k++) {
            uniform[k] = applied[k].isUniform() ? applied[k].at(0, 0, 0, now) : 0;
            anyUniform |= uniform[k] != 0;
        }
    }

    /** Writes a cell's coefficients, times a factor, as {@link Interpolation} lays them out. */
    void expand(int cell, double factor, double[] out, int at) {
        interpolation.expand(cell, e, b, factor, out, at);
        addUniform(factor, out, at);
    }

    /** Likewise for all of a tile's cells that hold particles, a given width apart, with room for the cells' forms. */
    void expand(Tile tile, Bins bins, double factor, double[] forms, double[] out, int width) {
        interpolation.collect(tile.firstCell, tile.endCell, e, b, factor, forms, 0);
        int cells = tile.endCell - tile.firstCell;
        for (int bin = 0; bin < cells; bin++) {
            if (bins.population(tile.firstCell + bin) > 0) {
                int magnetic = cells * Simplex.ELECTRIC_FORMS + bin * Simplex.MAGNETIC_FORMS;
                interpolation.expand(
                        tile.firstCell + bin, forms, bin * Simplex.ELECTRIC_FORMS, magnetic, out, bin * width);
                addUniform(factor, out, bin * width);
            }
        }
    }

    private void addUniform(double factor, double[] out, int at) {
        for (int axis = 0; axis < 3 && anyUniform; axis++) {
            out[at + Interpolation.ELECTRIC + axis] += factor * uniform[axis];
            out[at + Interpolation.MAGNETIC + axis] += factor * uniform[3 + axis];
        }
    }

    /** The applied components that are missing from the cells' coefficients. */
    int[] varying() {
        return varying.clone();
    }

    ScalarField applied(int component) {
        return applied[component];
    }

    /** In s. */
    double time() {
        return time;
    }

    /** Writes all components at a particle, given its cell's coefficients. */
    void at(Particle p, double[] coefficients, double[] field) {
        for (int axis = 0; axis < 3; axis++) {
            field[axis] = Interpolation.electric(coefficients, p.lambda, axis);
            field[3 + axis] = coefficients[Interpolation.MAGNETIC + axis];
        }
        if (varying.length > 0) {
            double x = Places.coordinate(mesh, p.cell, p.lambda, 0);
            double y = Places.coordinate(mesh, p.cell, p.lambda, 1);
            double z = Places.coordinate(mesh, p.cell, p.lambda, 2);
            for (int k : varying) {
                field[k] += applied[k].at(x, y, z, time);
            }
        }
    }
}
