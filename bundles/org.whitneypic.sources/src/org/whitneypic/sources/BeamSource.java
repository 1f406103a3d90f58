package org.whitneypic.sources;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** The source {@code beam}: a given current at a given energy, from a group of facets or a spot on it. */
public final class BeamSource extends Emitter {

    /** Beyond this many rest energies, a speed no longer tells the energy to a few digits. */
    private static final double MOST_GAMMA = 1e6;

    @Override
    Rule rule(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        double charge = Math.abs(context.charge());
        if (charge == 0) {
            throw new SourceException("the species has no charge, so it cannot carry a current. Use thermal-flux.");
        }
        double mass = context.mass();
        double energy = parameters.number("energy");
        double energySpread = parameters.number("energySpread");
        if (Math.max(energy, energySpread) > MOST_GAMMA * Launch.restEnergy(mass)) {
            throw new SourceException("it is over a million times the particles' rest energy, where speeds cannot be"
                            + " told from that of light. Give it in eV, and the mass in kg.")
                    .in(energy >= energySpread ? "energy" : "energySpread");
        }
        double angularSpread = parameters.number("angularSpread");
        Optional<Vector3> direction = direction(parameters);
        var births = new Births(context, facing(spot(context), direction));
        births.distribute(_ -> 1);
        Field current = parameters.field("current");
        births.refuseNegative(current, "current", "Give its magnitude, since the species has the sign");
        return (step, sink) -> births.each(step, birth -> {
            Vector3 normal = birth.facet().normal();
            Vector3 heading = heading(direction.orElse(normal), normal, angularSpread, step.random());
            Vector3 velocity = Launch.velocity(heading, energy(energy, energySpread, step.random()), mass);
            birth.add(sink, velocity, birth.integral(current) / charge);
        });
    }

    /** A normal distribution, without its negative part. */
    private static double energy(double mean, double spread, RandomGenerator random) {
        while (true) {
            double energy = spread == 0 ? mean : mean + spread * random.nextGaussian();
            if (energy >= 0) {
                return energy;
            }
        }
    }

    /** Two normal angles across the axis, without the headings that lead into the wall. */
    private static Vector3 heading(Vector3 axis, Vector3 normal, double spread, RandomGenerator random) {
        while (true) {
            Vector3 heading =
                    spread == 0 ? axis : Launch.tilted(axis, spread * Math.sqrt(2 * random.nextExponential()), random);
            if (heading.dot(normal) > 0) {
                return heading;
            }
        }
    }

    private static Optional<Vector3> direction(Parameters parameters) throws SourceException {
        if (!parameters.has("direction")) {
            return Optional.empty();
        }
        Vector3 direction = parameters.vector("direction");
        if (direction.norm() == 0) {
            throw new SourceException("it has no length. Give a vector such as 1 0 0, or leave it out for the normal.")
                    .in("direction");
        }
        return Optional.of(direction.times(1 / direction.norm()));
    }

    private static List<Patch> facing(List<Patch> patches, Optional<Vector3> direction) throws SourceException {
        List<Patch> facing = patches.stream()
                .filter(patch -> direction.isEmpty()
                        || direction.orElseThrow().dot(patch.facet().normal()) > 1e-9)
                .toList();
        if (facing.isEmpty()) {
            throw new SourceException("it leads into the wall, or along it. Turn it, or leave it out for the normal.")
                    .in("direction");
        }
        return facing;
    }

    private static List<Patch> spot(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        List<Patch> group = Patch.ofGroup(context);
        if (parameters.has("center") != parameters.has("radius")) {
            throw new SourceException("a spot needs center and radius. Give both, or neither for the whole group.")
                    .in(parameters.has("center") ? "center" : "radius");
        }
        if (!parameters.has("center")) {
            return group;
        }
        Vector3 given = parameters.vector("center");
        var center = new Vector3(given.x(), given.y(), context.dimension() == 2 ? 0 : given.z());
        double radius = parameters.number("radius");
        List<Patch> spot = group.stream()
                .flatMap(patch -> patch.within(center, radius).stream())
                .toList();
        if (spot.isEmpty()) {
            throw new SourceException("no part of the group lies within the radius of this point. Move it onto the"
                            + " group, in metres whatever the mesh's unit, or widen the spot.")
                    .in("center");
        }
        return spot;
    }
}
