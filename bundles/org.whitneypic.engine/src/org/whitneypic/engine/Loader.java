package org.whitneypic.engine;

import java.io.IOException;
import java.util.List;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.particles.Dynamics;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Vec3;

/** Takes a run's particles at t = 0, and then starts it, once. */
public final class Loader {
    private final Discretization discretization;
    private final Scenario scenario;
    private final Stepping stepping;
    private final Exchange exchange;
    private final Population population;

    public Loader(Discretization discretization, Scenario scenario, Stepping stepping) {
        this(discretization, scenario, stepping, Exchange.ALONE);
    }

    /** One rank's, which keeps its share of what it is offered. All ranks must make the same calls. */
    public Loader(Discretization discretization, Scenario scenario, Stepping stepping, Exchange exchange) {
        this.exchange = exchange;
        this.discretization = discretization;
        this.scenario = scenario;
        this.stepping = stepping;
        population = new Population(
                new Dynamics(
                        discretization.device().mesh(),
                        discretization.forms().interpolation(),
                        discretization.forms().adjacency(),
                        scenario.species(),
                        scenario.applied(),
                        stepping),
                exchange);
    }

    /**
     * Adds a particle, with the next id of its species.
     *
     * @param barycentric its coordinates in its cell: none negative, and summing to 1
     * @param velocity at t = 0, in m/s and slower than light
     * @param weight the real particles that it stands for
     */
    public void add(int species, int cell, double[] barycentric, Vec3 velocity, double weight) {
        population.add(species, cell, barycentric, velocity, weight);
    }

    /**
     * Makes Gauss' law hold, and starts the leap-frog.
     *
     * @param emitters in the order in which they are asked and reported
     * @throws BreakdownException if the fields at t = 0 are not finite
     */
    public Engine start(List<Emitter> emitters) throws BreakdownException {
        return begin(emitters, Domain::start);
    }

    /** Takes a run up where {@link Engine#save} left it. No particle may have been added. */
    public Engine resume(List<Emitter> emitters, Archive archive) throws IOException {
        return begin(emitters, domain -> domain.restore(archive));
    }

    /** A way to bring a domain to its first step. */
    @FunctionalInterface
    private interface Beginning<E extends Exception> {
        void apply(Domain domain) throws E;
    }

    private <E extends Exception> Engine begin(List<Emitter> emitters, Beginning<E> beginning) throws E {
        var team = new Team(new Workers(stepping.threads()), exchange);
        boolean begun = false;
        try {
            var domain = new Domain(discretization, scenario, stepping, population, List.copyOf(emitters), team);
            beginning.apply(domain);
            begun = true;
            return new Engine(domain, team);
        } finally {
            if (!begun) {
                team.workers().close();
            }
        }
    }
}
