package org.whitneypic.engine.particles;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.emission.Births;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.emission.Hit;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Vec3;

/**
 * Asks a run's emitters for particles, and sets those on their way. Every rank runs every emitter with the same
 * answers, and keeps the newborn of its own cells.
 */
public final class Emission implements Births {
    /** What is born of an impact may hit a wall at once. Only so many generations in one step are answered. */
    static final int MOST_GENERATIONS = 8;

    private final Population population;
    private final Dynamics dynamics;
    private final Team team;
    private final Readings electricFields;
    private final Readings surfaceCharges;
    private final Mailbox hits = new Mailbox();
    private final Forces forces;
    private final List<Emitter> emitters;
    private final List<Set<Side>> watched;
    private final List<Side> allWatched;
    private final double[] emitted;
    private final double[] coefficients = new double[Interpolation.SIZE];
    private final double[] field = new double[Forces.COMPONENTS];
    private final Particle particle;
    private @Nullable SurfaceCharges surface;
    private @Nullable Fields fields;
    private int current;
    private long step;
    private long count;

    public Emission(Population population, List<Emitter> emitters, Team team) {
        this.population = population;
        this.team = team;
        electricFields = new Readings(team, 3, this::readField);
        surfaceCharges = new Readings(
                team, 1, (side, values, at) -> values[at] = surface().on(side, Objects.requireNonNull(fields)));
        this.emitters = emitters;
        dynamics = population.dynamics();
        forces = new Forces(dynamics);
        particle = new Particle(dynamics.corners());
        emitted = new double[emitters.size()];
        watched =
                emitters.stream().map(emitter -> Set.copyOf(emitter.watched())).toList();
        allWatched = watched.stream().flatMap(Set::stream).distinct().toList();
        allWatched.forEach(side -> population.watched().set(side.cell() * dynamics.corners() + side.facet()));
    }

    /** Lets each emitter add the particles that are born in the step from n to n + 1. */
    public void emit(long n, Fields now) {
        if (emitters.isEmpty()) {
            return;
        }
        step = n;
        fields = now;
        count = team.count(population.count());
        forces.set(now, n * timeStep());
        electricFields.forget();
        surfaceCharges.forget();
        if (surface != null) {
            surface.forget();
        }
        for (current = 0; current < emitters.size(); current++) {
            emitters.get(current).emit(this);
        }
        if (!allWatched.isEmpty()) {
            surface().refreshAround(allWatched, now);
        }
    }

    /** Tells the emitters of the hits so far, tile by tile, if they are to be answered, and forgets them. */
    void answer(int generation) {
        if (allWatched.isEmpty()) {
            return;
        }
        count = team.count(population.count());
        for (int tile = 0; tile < population.tileCount(); tile++) {
            Mailbox own = population.tile(tile).hits;
            for (int i = 0; i < own.size(); i++) {
                hits.post(own, i);
            }
            own.clear();
        }
        hits.pool(team);
        for (int i = 0; i < hits.size() && generation < MOST_GENERATIONS; i++) {
            hits.read(i, particle);
            answer(particle);
        }
        hits.clear();
    }

    private void answer(Particle p) {
        Pusher pusher = dynamics.stepping().pusher();
        Vec3 velocity = new Vec3(p.ux, p.uy, p.uz).times(1 / Motion.gamma(pusher, p));
        double energy = dynamics.species().get(p.species).mass() * Motion.specificEnergy(pusher, p);
        double fraction = Math.clamp(1 - p.flight / timeStep(), 0, 1);
        var hit = new Hit(new Side(p.cell, p.entry), p.lambda.clone(), fraction, p.species, velocity, energy, p.weight);
        for (current = 0; current < emitters.size(); current++) {
            if (watched.get(current).contains(hit.side())) {
                emitters.get(current).answer(hit, this);
            }
        }
    }

    /** The charge that each emitter has emitted so far, in C. */
    public List<Double> emitted() {
        return Arrays.stream(emitted).boxed().toList();
    }

    @Override
    public long step() {
        return step;
    }

    @Override
    public double timeStep() {
        return dynamics.stepping().timeStep();
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public Vec3 electricField(Side side) {
        double[] e = electricFields.at(side);
        return new Vec3(e[0], e[1], e[2]);
    }

    private void readField(Side side, double[] values, int at) {
        if (population.holds(side.cell())) {
            particle.cell = side.cell();
            Arrays.fill(particle.lambda, 1.0 / (particle.lambda.length - 1));
            particle.lambda[side.facet()] = 0;
            gather();
            System.arraycopy(field, 0, values, at, 3);
        }
    }

    @Override
    public double surfaceCharge(Side side) {
        return surfaceCharges.at(side)[0];
    }

    private SurfaceCharges surface() {
        if (surface == null) {
            surface = new SurfaceCharges(population);
        }
        return surface;
    }

    @Override
    public void add(int species, int cell, double[] lambda, Vec3 velocity, double weight, double fraction) {
        Species kind = dynamics.species().get(species);
        emitted[current] += kind.charge() * weight;
        if (!isOnConductor(cell, lambda)) {
            population.fixedCharges().add(cell, -kind.charge() * weight, lambda);
        }
        if (population.create(particle, species, cell, lambda, velocity, weight)) {
            if (population.holds(cell)) {
                launch(kind, kind.mobile() ? (1 - fraction) * timeStep() : 0);
                population.tileOf(cell).inbox.post(particle);
            }
            count++;
        }
    }

    private boolean isOnConductor(int cell, double[] lambda) {
        for (int facet = 0; facet < lambda.length; facet++) {
            if (lambda[facet] == 0 && dynamics.adjacency().is(cell, facet, Surface.CONDUCTOR)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A newborn flies with the velocity of the middle of its flight. Like every particle it must end the step with that
     * of the middle of the step, so it carries the difference along.
     */
    private void launch(Species kind, double flight) {
        particle.takeOff(flight);
        if (kind.mobile()) {
            gather();
            Pusher pusher = dynamics.stepping().pusher();
            double halfKickRate = kind.charge() / kind.mass() / 2;
            Motion.accelerate(pusher, particle, field, halfKickRate * flight / 2);
            double x = particle.ux;
            double y = particle.uy;
            double z = particle.uz;
            Motion.accelerate(pusher, particle, field, halfKickRate * (flight - timeStep()) / 2);
            particle.defer(x, y, z);
        }
    }

    private void gather() {
        forces.expand(particle.cell, 1, coefficients, 0);
        forces.at(particle, coefficients, field);
    }

    public void archive(Archive archive) throws IOException {
        archive.reals(emitted);
        for (Emitter emitter : emitters) {
            if (archive.isReading()) {
                emitter.restore(archive.bytes(new byte[0]));
            } else {
                archive.bytes(emitter.save());
            }
        }
    }
}
