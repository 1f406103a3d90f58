package org.whitneypic.benchmarks.scaling;

import static org.whitneypic.benchmarks.Table.number;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.whitneypic.benchmarks.Box;
import org.whitneypic.benchmarks.Table;
import org.whitneypic.engine.ranks.Partition;

/** The command line of {@code benchmarks/scaling}. */
public final class Scaling {
    private static final String USAGE = """
            Usage: benchmarks/scaling [--check | --tiny]
            Partitions a million tetrahedra into 64 and 1024 parts, counts what each would send in a step, and
            prints that and the predicted time as Markdown. It times nothing.
            WHITNEY may name an unpacked product's start script. The default is this checkout's product.

              --check  compare the counting with the engine on 3 and 4 ranks; exit with 1 if they differ
              --tiny   a small mesh in 4 and 16 parts, only to see that all works
            """;

    private Scaling() {}

    public static void main(String[] arguments) {
        switch (String.join(" ", arguments)) {
            case "" -> predict(new Box(3, 56), 64, 1024);
            case "--tiny" -> predict(Check.BOX, 4, 16);
            case "--check" -> System.exit(new Check().run() ? 0 : 1);
            case "-h", "--help" -> System.out.print(USAGE);
            default -> {
                System.err.print("scaling: cannot use '" + String.join(" ", arguments) + "'.\n\n" + USAGE);
                System.exit(2);
            }
        }
    }

    private static void predict(Box box, int... partCounts) {
        // Only the crossing particles depend on the time step, which is not worth a large mesh's Courant limit.
        double timeStep = new Check().timeStep * Check.BOX.divisions() / box.divisions();
        var couplings = new Couplings(Couplings.enclose(box));
        var balance = new Table("load", "ranks", "work", "cells", "particles", "neighbours", "rounds of halos");
        var sent = new Table(
                "load", "ranks", "halo kB", "halo messages", "particle kB", "particle messages", "tree messages");
        var times = new Table(
                "load",
                "ranks",
                "network",
                "particles",
                "fields",
                "halos",
                "crossers and sums",
                "step",
                "one core",
                "speed-up",
                "efficiency");
        for (Load load : Load.values()) {
            for (int ranks : partCounts) {
                var traffic = new Traffic(couplings, load, ranks, timeStep);
                addBalance(balance, load, traffic);
                addSent(sent, load, traffic);
                Model.NETWORKS.forEach(model -> addTime(times, load, traffic, model));
            }
        }
        System.out.println(box + ", " + couplings.colourCount() + " colours.\n");
        System.out.println("Load as heaviest over mean, and neighbours as worst / mean:\n");
        balance.print();
        System.out.println("What a rank sends in a step, as worst / mean:\n");
        sent.print();
        System.out.println("Predicted, in ms a step:\n");
        times.print();
    }

    private static void addBalance(Table table, Load load, Traffic traffic) {
        table.add(
                load.toString(),
                number(traffic.ranks, 0),
                imbalance(traffic, r -> Partition.work(3, (long) traffic.cells[r], (long) traffic.particles[r])),
                imbalance(traffic, rank -> traffic.cells[rank]),
                imbalance(traffic, rank -> traffic.particles[rank]),
                worstAndMean(traffic, traffic::neighbours, 0),
                number(traffic.halos(1, Model.ITERATIONS).size(), 0));
    }

    private static void addSent(Table table, Load load, Traffic traffic) {
        List<Round> halos = traffic.halos(1, Model.ITERATIONS);
        table.add(
                load.toString(),
                number(traffic.ranks, 0),
                worstAndMean(traffic, rank -> Round.bytes(halos, rank) / 1000, 0),
                worstAndMean(traffic, rank -> Round.messages(halos, rank), 0),
                worstAndMean(traffic, rank -> traffic.crossers.bytesSent[rank] / 1000, 1),
                worstAndMean(traffic, rank -> Model.DELIVERIES * traffic.crossers.messagesSent[rank], 0),
                worstAndMean(traffic, rank -> traffic.treeMessages(rank, Model.SUMS, 1), 0));
    }

    private static void addTime(Table table, Load load, Traffic traffic, Model model) {
        Model.Step step = model.step(traffic);
        double speedUp = Model.alone(traffic) / step.total();
        table.add(
                load.toString(),
                number(traffic.ranks, 0),
                model.name(),
                number(1000 * step.particles(), 1),
                number(1000 * step.fields(), 1),
                number(1000 * step.halos(), 1),
                number(1000 * step.others(), 1),
                number(1000 * step.total(), 1),
                number(1000 * Model.alone(traffic), 0),
                number(speedUp, 1),
                number(100 * speedUp / traffic.ranks, 1) + "%");
    }

    private static DoubleSummaryStatistics over(Traffic traffic, IntToDoubleFunction ofRank) {
        return IntStream.range(0, traffic.ranks).mapToDouble(ofRank).summaryStatistics();
    }

    private static String imbalance(Traffic traffic, IntToDoubleFunction ofRank) {
        DoubleSummaryStatistics all = over(traffic, ofRank);
        return number(all.getMax() / all.getAverage(), 2);
    }

    private static String worstAndMean(Traffic traffic, IntToDoubleFunction ofRank, int decimals) {
        DoubleSummaryStatistics all = over(traffic, ofRank);
        return number(all.getMax(), decimals) + " / " + number(all.getAverage(), decimals);
    }
}
