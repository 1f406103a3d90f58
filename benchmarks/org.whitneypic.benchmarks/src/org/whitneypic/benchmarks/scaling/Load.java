package org.whitneypic.benchmarks.scaling;

import java.util.Locale;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Where a run's particles are in the unit cube, and how they move. Both kinds have about as many. */
enum Load {
    UNIFORM(0),
    /** A cylinder along x that fills a tenth of the cube. */
    BEAM(0.1 * Constants.C);

    static final double THERMAL_SPEED = 0.01 * Constants.C;
    static final int MEAN_IN_A_CELL = 22;

    private static final int COMPRESSION = 10;

    /** Of the quadrature over a Maxwellian, in thermal speeds. */
    private static final double STRIDE = 0.125;

    private static final int STRIDES = 40;

    final Vec3 drift;

    Load(double speed) {
        drift = new Vec3(speed, 0, 0);
    }

    int particles(Mesh mesh, int cell) {
        if (this == UNIFORM) {
            return MEAN_IN_A_CELL;
        }
        Vec3 place = mesh.centroid(cell);
        double radius = Math.hypot(place.y() - 0.5, place.z() - 0.5);
        return Math.PI * radius * radius * COMPRESSION < 1 ? MEAN_IN_A_CELL * COMPRESSION : 0;
    }

    /** The expected number of particles a second that leave a cell through the facet opposite a corner. */
    double outflow(Mesh mesh, int cell, int corner) {
        Vec3 inward = mesh.gradient(cell, corner);
        double outward = -drift.dot(inward) / inward.norm();
        double speed = 0;
        for (int i = -STRIDES; i <= STRIDES; i++) {
            double x = i * STRIDE;
            speed += Math.max(0, outward + x * THERMAL_SPEED) * Math.exp(-x * x / 2) * STRIDE / Math.sqrt(Math.TAU);
        }
        double density = particles(mesh, cell) / mesh.cellMeasure(cell);
        return density * mesh.facetMeasure(mesh.cellFacet(cell, corner)) * speed;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
