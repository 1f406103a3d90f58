package org.whitneypic.engine.ranks;

/**
 * How a mesh's cells, in their order along a space-filling curve, are cut into tiles. It depends on the mesh alone.
 *
 * @param cellsInTile in each but the last
 */
public record Tiling(int cellCount, int cellsInTile) {
    public static final int MOST_CELLS = 256;

    private static final int FEWEST_CELLS = 32;
    private static final int TILES_WANTED = 128;

    public static Tiling of(int cellCount) {
        return new Tiling(
                cellCount, Math.clamp(Integer.highestOneBit(cellCount / TILES_WANTED), FEWEST_CELLS, MOST_CELLS));
    }

    public int tileCount() {
        return Math.ceilDiv(cellCount, cellsInTile);
    }

    public int tileOf(int cell) {
        return cell / cellsInTile;
    }

    /** The tile after the last begins where the cells end. */
    public int firstCell(int tile) {
        return (int) Math.min(cellCount, (long) tile * cellsInTile);
    }
}
