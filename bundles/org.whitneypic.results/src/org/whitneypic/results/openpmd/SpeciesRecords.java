package org.whitneypic.results.openpmd;

import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;

/**
 * A species' particles as openPMD lays them out, with an array for each axis.
 *
 * @param classical whether the momenta are m v, and not γ m v
 * @param positions in m
 * @param momenta of one real particle, in kg m/s
 */
public record SpeciesRecords(
        Species species,
        boolean classical,
        long[] ids,
        List<double[]> positions,
        List<double[]> momenta,
        double[] weights) {

    /** With the momenta that this pusher advances. */
    public static SpeciesRecords of(ParticleSnapshot particles, Pusher pusher) {
        boolean classical = pusher == Pusher.CLASSICAL;
        double[][] positions = new double[3][particles.count()];
        double[][] momenta = new double[3][particles.count()];
        double[] v = particles.velocities();
        for (int p = 0; p < particles.count(); p++) {
            double squared = v[3 * p] * v[3 * p] + v[3 * p + 1] * v[3 * p + 1] + v[3 * p + 2] * v[3 * p + 2];
            double deficit = Math.max(1 - squared / (Constants.C * Constants.C), Math.ulp(0.5));
            double inertia = particles.species().mass() / (classical ? 1 : Math.sqrt(deficit));
            for (int axis = 0; axis < 3; axis++) {
                positions[axis][p] = particles.positions()[3 * p + axis];
                momenta[axis][p] = inertia * v[3 * p + axis];
            }
        }
        return new SpeciesRecords(
                particles.species(),
                classical,
                particles.ids(),
                List.of(positions),
                List.of(momenta),
                particles.weights());
    }
}
