package org.whitneypic.benchmarks.scaling;

import static org.whitneypic.benchmarks.Table.number;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.whitneypic.benchmarks.Box;
import org.whitneypic.benchmarks.Table;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.Loader;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.LocalExchange;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.mesh.Vec3;

/** Compares the counts of a {@link Traffic} with what the engine sends when its ranks are threads of this process. */
final class Check {
    /** Large enough for the engine to iterate, as it does on a large mesh, and not to factor. */
    static final Box BOX = new Box(3, 14);

    /** Fewer than pass before the engine first looks at its balance. */
    private static final int STEPS = 20;

    private final Device device = Couplings.enclose(BOX);

    /** In s. */
    final double timeStep = 0.9 * new Discretization(device).courantLimit();

    private final Table counts = new Table(
            "load", "rank", "halo bytes", "halo messages", "particle messages", "tree messages", "crossing particles");
    private final Table repeats = new Table("load", "ranks", "iterations a step", "deliveries a step", "sums a step");
    private boolean agrees = true;

    /** Prints the comparison, and returns whether all that should be exact is. */
    boolean run() {
        var couplings = new Couplings(device);
        compare(couplings, Load.UNIFORM, 3);
        compare(couplings, Load.BEAM, 4);
        System.out.println(STEPS + " steps on " + BOX + ", as counted / as the engine sent:\n");
        counts.print();
        repeats.print();
        return agrees;
    }

    /** How often the engine repeats each round depends on the run, and is read off rank 0's numbers of messages. */
    private void compare(Couplings couplings, Load load, int ranks) {
        var traffic = new Traffic(couplings, load, ranks, timeStep);
        List<CountingExchange> sent = simulate(load, ranks);
        CountingExchange leader = sent.getFirst();
        int orders = STEPS + 1;
        int iterations = (int) ((leader.halos.getCount() - Round.messages(traffic.halos(STEPS, 0), 0))
                / Round.messages(traffic.sweeps, 0));
        int deliveries = (int) (leader.particles.getCount() / traffic.crossers.messagesSent[0]);
        int sums = (int) (leader.trees.getCount() / traffic.treeMessages(0, 1, 0)) - orders;
        List<Round> halos = traffic.halos(STEPS, iterations);
        for (int rank = 0; rank < ranks; rank++) {
            CountingExchange real = sent.get(rank);
            counts.add(
                    load.toString(),
                    rank + " of " + ranks,
                    exact(Round.bytes(halos, rank), real.halos.getSum()),
                    exact(Round.messages(halos, rank), real.halos.getCount()),
                    exact(deliveries * traffic.crossers.messagesSent[rank], real.particles.getCount()),
                    exact(traffic.treeMessages(rank, sums, orders), real.trees.getCount()),
                    both(
                            STEPS * traffic.crossers.bytesSent[rank] / Traffic.BYTES_OF_A_PARTICLE,
                            real.particles.getSum() / Traffic.BYTES_OF_A_PARTICLE));
        }
        repeats.add(load.toString(), number(ranks, 0), aStep(iterations), aStep(deliveries), aStep(sums));
    }

    private static String aStep(double total) {
        return number(total / STEPS, 1);
    }

    private String exact(double counted, long sent) {
        agrees &= counted == sent;
        return both(counted, sent) + (counted == sent ? "" : " **differ**");
    }

    private static String both(double counted, long sent) {
        return number(counted, 0) + " / " + number(sent, 0);
    }

    private List<CountingExchange> simulate(Load load, int ranks) {
        List<CountingExchange> group =
                LocalExchange.group(ranks).stream().map(CountingExchange::new).toList();
        try (var threads = Executors.newFixedThreadPool(ranks)) {
            CompletableFuture.allOf(group.stream()
                            .map(exchange -> CompletableFuture.runAsync(() -> runRank(load, exchange), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        }
        return group;
    }

    private void runRank(Load load, CountingExchange exchange) {
        try (Engine engine = loaded(load, exchange).start(List.of())) {
            exchange.startCounting();
            if (exchange.rank() > 0) {
                engine.follow();
                return;
            }
            while (engine.stepCount() < STEPS) {
                engine.step();
            }
        } catch (BreakdownException | IOException | RuntimeException | Error failure) {
            exchange.fail(failure.toString());
            throw new IllegalStateException("Rank " + exchange.rank() + " failed.", failure);
        }
    }

    /** Electrons on a neutralising background, with one Debye length to a division where they are uniform. */
    private Loader loaded(Load load, Exchange exchange) {
        var electrons = List.of(new Species("electron", -Constants.QE, Constants.ME, true));
        var loader = new Loader(
                new Discretization(device),
                new Scenario(electrons, FieldPair.ZERO, FieldPair.ZERO, true, List.of(), List.of(), List.of()),
                new Stepping(timeStep, Pusher.BORIS, KernelKind.fastest(), 1, Physics.ELECTROMAGNETIC),
                exchange);
        double total = Constants.EPS0 * Constants.ME * Math.pow(Load.THERMAL_SPEED * BOX.divisions() / Constants.QE, 2);
        var random = new SplittableRandom(1);
        for (int cell = 0; cell < BOX.cells(); cell++) {
            for (int left = load.particles(device.mesh(), cell); left > 0; left--) {
                double[] cuts = random.doubles(3).sorted().toArray();
                var thermal = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
                loader.add(
                        0,
                        cell,
                        new double[] {cuts[0], cuts[1] - cuts[0], cuts[2] - cuts[1], 1 - cuts[2]},
                        load.drift.plus(thermal.times(Load.THERMAL_SPEED)),
                        total / BOX.cells() / Load.MEAN_IN_A_CELL);
            }
        }
        return loader;
    }
}
