package org.whitneypic.benchmarks.scaling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.fields.Layouts;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.LocalExchange;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.ranks.Tiling;
import org.whitneypic.mesh.Mesh;

/** What each rank holds and sends in an electromagnetic step, under the engine's own partition. */
final class Traffic {
    /** A particle in flight is 16 numbers. */
    static final int BYTES_OF_A_PARTICLE = 16 * Double.BYTES;

    final int ranks;
    final double[] cells;
    final double[] particles;

    /** The currents, the two curls, the magnetic Hodge matrix, and the cells' views of e and b. */
    final List<Round> products;

    /** Each colour, forward and backward. A solve takes them once to begin, and once in each iteration. */
    final List<Round> sweeps = new ArrayList<>();

    /** The particles that are expected to change rank in a step. Ranks that share a facet always send a message. */
    final Round crossers;

    private final Partition partition;

    Traffic(Couplings couplings, Load load, int ranks, double timeStep) {
        this.ranks = ranks;
        Mesh mesh = couplings.mesh;
        partition = partition(mesh, load, ranks);
        cells = new double[ranks];
        particles = new double[ranks];
        crossers = new Round(ranks);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int rank = partition.ownerOfCell(cell);
            cells[rank]++;
            particles[rank] += load.particles(mesh, cell);
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                int behind = mesh.neighbour(cell, corner);
                if (behind != Mesh.NONE && partition.ownerOfCell(behind) != rank) {
                    double leaving = timeStep * load.outflow(mesh, cell, corner);
                    crossers.add(rank, partition.ownerOfCell(behind), BYTES_OF_A_PARTICLE * leaving);
                }
            }
        }
        try (var workers = new Workers(1)) {
            var team = new Team(workers, LocalExchange.group(ranks).getFirst());
            Layouts layouts = Layouts.of(couplings.unknowns, partition, team);
            Layout e = layouts.electric();
            Layout b = layouts.magnetic();
            products = List.of(
                    product(couplings.collector, e, partition.layout(team, Simplex.ELECTRIC_FORMS)),
                    product(couplings.curlTransposed, e, b),
                    product(couplings.curl, b, e),
                    product(couplings.reluctivity, b, b),
                    view(couplings.unknowns.electric(), e),
                    view(couplings.unknowns.magnetic(), b));
            addSweeps(couplings, e);
        }
    }

    private static Partition partition(Mesh mesh, Load load, int ranks) {
        Tiling tiling = Tiling.of(mesh.cellCount());
        double[] work = new double[tiling.tileCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work[tiling.tileOf(cell)] += Partition.work(mesh.dimension(), 1, load.particles(mesh, cell));
        }
        return new Partition(tiling, work, ranks);
    }

    /** A halo: a rank gets each element of another's once, however often it reads it. */
    private final class Reads {
        private final Round round = new Round(ranks);
        private final Set<Long> seen = new HashSet<>();
        private final Layout layout;

        Reads(Layout layout) {
            this.layout = layout;
        }

        void add(int reader, int index) {
            if (layout.owner(index) != reader && seen.add((long) index * ranks + reader)) {
                round.add(layout.owner(index), reader, Double.BYTES);
            }
        }
    }

    private Round product(SparseMatrix matrix, Layout rows, Layout columns) {
        var reads = new Reads(columns);
        forEachEntry(matrix, (row, column) -> reads.add(rows.owner(row), column));
        return reads.round;
    }

    private Round view(Numbering numbering, Layout layout) {
        var reads = new Reads(layout);
        numbering.forEachForm((unknown, _, cell, _) -> reads.add(partition.ownerOfCell(cell), unknown));
        return reads.round;
    }

    private void addSweeps(Couplings couplings, Layout layout) {
        int[] colours = couplings.colours;
        List<Reads> halves = Stream.generate(() -> new Reads(layout))
                .limit(2L * couplings.colourCount())
                .toList();
        forEachEntry(
                couplings.permittivity,
                (row, column) -> halves.get(2 * colours[row] + (colours[column] < colours[row] ? 0 : 1))
                        .add(layout.owner(row), column));
        halves.stream().filter(reads -> !reads.seen.isEmpty()).forEach(reads -> sweeps.add(reads.round));
    }

    /** What is done with an entry of a matrix. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int row, int column);
    }

    private static void forEachEntry(SparseMatrix matrix, Visitor visitor) {
        for (int row = 0; row < matrix.rows(); row++) {
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                visitor.visit(row, matrix.column(entry));
            }
        }
    }

    /** The halos of so many steps, with so many iterations in all. */
    List<Round> halos(int steps, int iterations) {
        return Stream.concat(
                        Collections.nCopies(steps, products).stream(),
                        Collections.nCopies(steps + iterations, sweeps).stream())
                .flatMap(List::stream)
                .toList();
    }

    /** The ranks with which one shares a halo. */
    int neighbours(int rank) {
        var all = new BitSet();
        halos(1, 0).forEach(round -> all.or(round.peers[rank]));
        return all.cardinality();
    }

    /** What a rank sends for so many sums, each up and down a binary tree, and orders, which only go down it. */
    double treeMessages(int rank, int sums, int orders) {
        long children = IntStream.range(1, ranks)
                .filter(other -> other - Integer.lowestOneBit(other) == rank)
                .count();
        return children * (sums + orders) + (rank == 0 ? 0 : sums);
    }
}
