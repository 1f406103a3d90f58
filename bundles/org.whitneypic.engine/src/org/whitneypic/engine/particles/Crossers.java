package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.CellCurrents;

/**
 * Flies the particles that the vector kernel has marked, up to a thousand at a time and leg by leg. Each stage is a
 * short loop of its own, in which the processor works on many particles at once. The few that meet a wall, leave the
 * tile or take many legs are handed to {@link Flights}.
 */
final class Crossers {
    /** Round-off can send a particle to and fro without progress, which only the {@link Walker} sees to. */
    private static final int MOST_LEGS = 12;

    /** From so many marked blocks on, a tile's adjacency is read through at once. */
    private static final int WORTH_FETCHING = 24;

    private final Dynamics dynamics;
    private final Adjacency adjacency;
    private final CellCurrents currents;
    private final Holes holes;
    private final Flights flights;
    private final FlightTable table;
    private final VectorLegs legs;
    private final Particle particle;

    /** Where the rows come from, and later where those that have landed go. */
    private final int[] slots = new int[FlightTable.COLUMN];

    // Lists of rows.
    private final int[] finished = new int[FlightTable.COLUMN];
    private final int[] flying = new int[FlightTable.COLUMN];
    private final int[] unplaced = new int[FlightTable.COLUMN];

    private int blocksTaken;
    private int rows;

    /** Keeps the compiler from dropping reads whose only purpose is to fill the cache. */
    long fetched;

    Crossers(Dynamics dynamics, CellCurrents currents, Holes holes, Flights flights) {
        this.dynamics = dynamics;
        this.currents = currents;
        this.holes = holes;
        this.flights = flights;
        adjacency = dynamics.adjacency();
        table = new FlightTable(dynamics.mesh().dimension());
        legs = new VectorLegs(dynamics, table);
        particle = new Particle(dynamics.corners());
    }

    /** Flies all marked particles, as far as they stay in the tile. */
    void takeLeavers(Tile tile, int species) {
        Bins bins = tile.bins[species];
        int blocks = holes.list(bins);
        if (blocks >= WORTH_FETCHING) {
            fetched = adjacency.fetch(tile.firstCell, tile.endCell);
        }
        double charge = dynamics.species().get(species).charge();
        for (list(tile, bins, blocks); rows > 0; list(tile, bins, blocks)) {
            Arrays.fill(slots, rows, rows + Lanes.LANES, slots[rows - 1]);
            legs.load(bins, slots, rows);
            for (int leg = 1; rows > 0; leg++) {
                legs.fly(rows, charge);
                int landed = scatter();
                findSlots(tile, bins, landed);
                land(bins, landed);
                int kept = cross(tile, landed, leg);
                handOver(tile, species, landed, rows - kept, leg);
                closeUp(kept);
            }
        }
        blocksTaken = 0;
    }

    /** Gives rows to the particles of the listed blocks. Most have one or two, and so two are written at a time. */
    private void list(Tile tile, Bins bins, int blocks) {
        int[] owners = bins.owners();
        int[] cells = table.cells;
        int row = 0;
        int taken = blocksTaken;
        for (; taken < blocks && row < FlightTable.ROWS; taken++) {
            int block = holes.listed(taken);
            int cell = tile.firstCell + owners[block];
            int lanes = holes.open(block, owners[block]);
            int end = row + Integer.bitCount(lanes);
            do {
                slots[row] = block * Lanes.LANES + Integer.numberOfTrailingZeros(lanes);
                lanes &= lanes - 1;
                slots[row + 1] = block * Lanes.LANES + Integer.numberOfTrailingZeros(lanes);
                lanes &= lanes - 1;
                cells[row] = cell;
                cells[row + 1] = cell;
                row += 2;
            } while (lanes != 0);
            row = end;
        }
        rows = row;
        blocksTaken = taken;
    }

    /** Scatters the legs' currents, lists each row as finished or flying, and counts the former. */
    private int scatter() {
        int landed = 0;
        for (int row = 0; row < rows; row++) {
            table.scatter(row, currents);
            finished[landed] = row;
            flying[row - landed] = row;
            landed += table.landed(row);
        }
        return landed;
    }

    /** A particle takes a hole in its cell if there is one, and else a new slot. */
    private void findSlots(Tile tile, Bins bins, int landed) {
        int left = 0;
        for (int i = 0; i < landed; i++) {
            slots[i] = holes.take(bins, table.cells[finished[i]] - tile.firstCell);
            unplaced[left] = i;
            left += slots[i] >>> Integer.SIZE - 1;
        }
        for (int k = 0; k < left; k++) {
            slots[unplaced[k]] = bins.claimSlot(table.cells[finished[unplaced[k]]] - tile.firstCell);
        }
    }

    private void land(Bins bins, int landed) {
        for (int i = 0; i < landed; i++) {
            table.write(finished[i], bins, slots[i]);
        }
    }

    /** Takes the flying rows through their facets and counts them. Those to be handed over join the finished. */
    private int cross(Tile tile, int landed, int leg) {
        int kept = 0;
        for (int i = 0; i < rows - landed; i++) {
            int row = flying[i];
            int cell = table.cells[row];
            int exit = table.exit(row);
            int behind = adjacency.neighbour(cell, exit);
            if (adjacency.wall(cell, exit) == Adjacency.NO_WALL && tile.owns(behind) && leg < MOST_LEGS) {
                table.enter(row, behind, adjacency.cornersBehind(cell, exit));
                flying[kept++] = row;
            } else {
                finished[landed + i - kept] = row;
            }
        }
        return kept;
    }

    private void handOver(Tile tile, int species, int from, int to, int leg) {
        for (int i = from; i < to; i++) {
            int row = finished[i];
            table.read(row, particle);
            particle.species = species;
            particle.takeOff(table.values[FlightTable.PACE + row]
                    * Motion.gamma(dynamics.stepping().pusher(), particle));
            particle.hops = leg - 1;
            flights.takeOver(particle, table.exit(row), tile);
        }
    }

    /** Moves the last of the flying rows into finished ones, until they are the first rows. */
    private void closeUp(int kept) {
        for (int i = 0, last = kept; last > 0 && flying[last - 1] >= kept; i++) {
            if (finished[i] < kept) {
                table.move(flying[--last], finished[i]);
            }
        }
        rows = kept;
    }
}
