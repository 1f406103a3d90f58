package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds a few particles of one species again and again. It looks in the tiles where they last were, and only for one
 * that has left them in ever more distant tiles. So a step seldom costs more than those tiles' particles.
 */
public final class Tracker {
    private final Population population;
    private final int species;
    private final long[] ids;

    /** By their place in {@link #ids}, the particles that were looked for everywhere in vain: the absorbed ones. */
    private final BitSet gone = new BitSet();

    private int[] tiles = {};

    public Tracker(Population population, int species, long[] ids) {
        this.population = population;
        this.species = species;
        this.ids = Arrays.stream(ids).sorted().distinct().toArray();
    }

    int species() {
        return species;
    }

    boolean follows(long id) {
        return Arrays.binarySearch(ids, id) >= 0;
    }

    /** The tiles that hold a followed particle now. */
    int[] locate() {
        int unborn = Arrays.binarySearch(ids, population.created(species));
        var missing = new BitSet();
        missing.set(0, unborn < 0 ? -unborn - 1 : unborn);
        missing.andNot(gone);
        var searched = new BitSet();
        var holding = new BitSet();
        int[] starts = tiles.length == 0 ? new int[] {0} : tiles;
        for (int distance = 0; !missing.isEmpty() && searched.cardinality() < population.tileCount(); distance++) {
            for (int start : starts) {
                for (int tile : new int[] {start - distance, start + distance}) {
                    if (tile >= 0 && tile < population.tileCount() && !searched.get(tile)) {
                        searched.set(tile);
                        holding.set(tile, search(population.tile(tile).bins[species], missing));
                    }
                }
            }
        }
        gone.or(missing);
        tiles = holding.stream().toArray();
        return tiles;
    }

    /** Strikes off the particles that are in these bins, and tells whether there were any. */
    private boolean search(Bins bins, BitSet missing) {
        boolean any = false;
        for (int block = 0; block < bins.blockCount(); block++) {
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                int place = Arrays.binarySearch(ids, bins.id(bins.slot(block, lane)));
                if (place >= 0) {
                    missing.clear(place);
                    any = true;
                }
            }
        }
        return any;
    }
}
