package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.output.Stopwatch;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;

/** Takes a population through a step: gather, acceleration, push and scatter. */
public final class Transport {
    /** A walk costs about as much as this many particles in the vector kernel. */
    private static final int COST_OF_A_WALK = 10;

    private final Population population;
    private final Team team;
    private final Workers workers;
    private final Frontier frontier;
    private final Forces forces;
    private final Workers.Job advance;
    private final Workers.Job receive;
    private final Workers.Job rewind;
    private final Stopwatch watch;
    private final Stopwatch[] watches;

    public Transport(Population population, CellCurrents currents, Partition partition, Team team, Stopwatch watch) {
        this.watch = watch;
        this.population = population;
        this.team = team;
        workers = team.workers();
        frontier = new Frontier(population.dynamics(), partition, team);
        forces = new Forces(population.dynamics());
        Mover[] movers = new Mover[workers.count()];
        for (int worker = 0; worker < movers.length; worker++) {
            movers[worker] = new Mover(population, forces, currents);
        }
        advance = (tile, worker) -> movers[worker].advance(population.tile(tile));
        rewind = (tile, worker) -> movers[worker].rewind(population.tile(tile));
        watches = Arrays.stream(movers).map(mover -> mover.watch).toArray(Stopwatch[]::new);
        receive = (tile, worker) -> movers[worker].receive(population.tile(tile));
    }

    /** Starts the leap-frog: takes the velocities from t = 0 back to −Δt/2, in the fields at t = 0. */
    public void start(Fields fields) {
        forces.set(fields, 0);
        workers.run(population.tileCount(), rewind, true);
    }

    /**
     * Advances v from n − ½ to n + ½ and r from n to n + 1, flies the newborn and those that impacts bring about, and
     * leaves the currents in the cells.
     *
     * @param time that of step n, in s
     * @return the number of particles advanced, on all ranks
     * @throws ArithmeticException if a velocity is not finite, or beyond all reason
     */
    public long advance(Fields fields, double time, Emission emission) {
        forces.set(fields, time);
        long count = population.mobileCount();
        workers.run(population.tileCount(), advance, Population.isWorthSharing(count));
        watch.lap(watches);
        flyOn();
        for (int generation = 0; ; generation++) {
            emission.answer(generation);
            watch.lap(Phase.EMISSION);
            if (!flyOn()) {
                return team.count(count);
            }
        }
    }

    /** Takes the particles between tiles to the end of their flights, and tells whether there were any. */
    private boolean flyOn() {
        boolean any = false;
        for (long waiting = deliver(); waiting > 0; waiting = deliver()) {
            workers.run(population.tileCount(), receive, Population.isWorthSharing(waiting * COST_OF_A_WALK));
            watch.lap(Phase.CROSSERS);
            any = true;
        }
        return any;
    }

    /** Hands particles from tile to tile, and counts those that then wait on all ranks. */
    private long deliver() {
        frontier.deliver(population);
        long waiting = 0;
        for (int tile = 0; tile < population.tileCount(); tile++) {
            waiting += population.tile(tile).inbox.size();
        }
        waiting = team.count(waiting);
        watch.lap(Phase.BINNING);
        return waiting;
    }
}
