package org.whitneypic.engine.ranks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Gives each rank a run of tiles, perhaps an empty one, so that all have about the same work. */
public final class Partition {
    // What a cell's fields and tables cost in a step, in particles.
    private static final int WORK_OF_A_TRIANGLE = 24;
    private static final int WORK_OF_A_TETRAHEDRON = 32;

    private final Tiling tiling;
    private final int[] firstTiles;
    private final int[] owners;

    /** A tile goes to the rank in whose equal share of the work its middle lies. */
    public Partition(Tiling tiling, double[] work, int ranks) {
        this.tiling = tiling;
        owners = new int[work.length];
        firstTiles = new int[ranks + 1];
        double total = Arrays.stream(work).sum();
        double before = 0;
        for (int tile = 0; tile < work.length; tile++) {
            owners[tile] = Math.min(ranks - 1, (int) ((before + work[tile] / 2) * ranks / total));
            firstTiles[owners[tile] + 1]++;
            before += work[tile];
        }
        Arrays.parallelPrefix(firstTiles, Integer::sum);
    }

    /** The work of a step on some cells and moving particles, in particles. */
    public static double work(int dimension, long cells, long particles) {
        return particles + (double) cells * (dimension == 2 ? WORK_OF_A_TRIANGLE : WORK_OF_A_TETRAHEDRON);
    }

    /** The most work that a rank has, given each tile's. */
    public double heaviest(double[] work) {
        return IntStream.range(0, firstTiles.length - 1)
                .mapToDouble(rank -> Arrays.stream(work, firstTiles[rank], firstTiles[rank + 1])
                        .sum())
                .max()
                .orElseThrow();
    }

    public int ownerOfTile(int tile) {
        return owners[tile];
    }

    public int ownerOfCell(int cell) {
        return owners[tiling.tileOf(cell)];
    }

    public int firstCell(int rank) {
        return tiling.firstCell(firstTiles[rank]);
    }

    public int endCell(int rank) {
        return firstCell(rank + 1);
    }

    /** The layout of a vector with so many numbers for each cell. */
    public Layout layout(Team team, int width) {
        return new Layout(team, Math.multiplyExact(tiling.cellCount(), width), i -> ownerOfCell(i / width));
    }
}
