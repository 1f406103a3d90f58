package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.ranks.Team;

/**
 * Finds a few particles of one species again and again. It looks in the tiles where they last were, and only for one
 * that has left them in ever more distant tiles. So a step seldom costs more than those tiles' particles. Each rank
 * searches its own tiles, and all learn what was found.
 */
public final class Tracker {
    private final Population population;
    private final int species;
    private final long[] ids;
    private final Team team;

    /** By their place in {@link #ids}, the particles that were looked for everywhere in vain: the absorbed ones. */
    private final BitSet gone = new BitSet();

    /** By the same place, one more than the tile where each was last found, or 0. */
    private double[] found;

    public Tracker(Population population, int species, long[] ids, Team team) {
        this.population = population;
        this.species = species;
        this.team = team;
        this.ids = Arrays.stream(ids).sorted().distinct().toArray();
        found = new double[this.ids.length];
    }

    int species() {
        return species;
    }

    boolean follows(long id) {
        return Arrays.binarySearch(ids, id) >= 0;
    }

    /** Those of this rank's tiles that hold a followed particle now. */
    List<Tile> locate() {
        int unborn = Arrays.binarySearch(ids, population.created(species));
        var missing = new BitSet();
        missing.set(0, unborn < 0 ? -unborn - 1 : unborn);
        missing.andNot(gone);
        int[] starts = holding().findAny().isEmpty() ? new int[] {0} : holding().toArray();
        int tiles = population.tiling().tileCount();
        var searched = new BitSet();
        double[] here = new double[ids.length];
        found = here;
        for (int reach = 0; !missing.isEmpty() && searched.cardinality() < tiles; reach = 2 * reach + 1) {
            for (int start : starts) {
                int end = Math.min(tiles, start + reach + 1);
                for (int tile = searched.nextClearBit(Math.max(0, start - reach));
                        tile < end;
                        tile = searched.nextClearBit(tile)) {
                    searched.set(tile);
                    search(tile, here);
                }
            }
            found = here.clone();
            team.sum(found);
            IntStream.range(0, ids.length).filter(place -> found[place] > 0).forEach(missing::clear);
        }
        gone.or(missing);
        return holding()
                .filter(population::holdsTile)
                .mapToObj(population::anyTile)
                .toList();
    }

    private IntStream holding() {
        return Arrays.stream(found)
                .filter(tile -> tile > 0)
                .mapToInt(tile -> (int) tile - 1)
                .distinct();
    }

    /** Another rank's tile is empty here. */
    private void search(int tile, double[] here) {
        Bins bins = population.anyTile(tile).bins[species];
        for (int block = 0; block < bins.blockCount(); block++) {
            for (int lane = 0; lane < bins.counts()[block]; lane++) {
                int place = Arrays.binarySearch(ids, bins.id(bins.slot(block, lane)));
                if (place >= 0) {
                    here[place] = tile + 1;
                }
            }
        }
    }
}
