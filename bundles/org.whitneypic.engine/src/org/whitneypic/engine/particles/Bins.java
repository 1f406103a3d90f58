package org.whitneypic.engine.particles;

import java.io.IOException;
import java.util.Arrays;
import org.whitneypic.engine.state.Archive;

/**
 * The particles of one species in one tile, binned by cell.
 *
 * <p>They lie in blocks of as many particles as a vector has lanes. A block belongs to one cell, and all of a cell's
 * blocks but one are full. Blocks follow each other without gaps and in no order, so adding or removing a particle
 * moves at most one other. A particle's slot is its block times the lanes, plus its lane.
 *
 * <p>One array holds the ux of all slots, then their uy, and so on. A kernel thus reads several slow streams, which the
 * processor fetches ahead far better than one fast one.
 */
final class Bins {
    static final int UX = 0;
    static final int UY = 1;
    static final int UZ = 2;
    static final int WEIGHT = 3;

    /** Exact up to 2⁵³. */
    static final int ID = 4;

    /** λ1, which λ2 and λ3 follow. λ0 is what they leave of 1. */
    static final int LAMBDA = 5;

    private static final int NONE = -1;
    private static final int SPARE_BLOCKS = 4;

    /** In numbers. */
    private static final int CACHE_LINE = 8;

    private static final int PAGE = 512;

    private final int firstCell;
    private final boolean solid;
    private final int lanes;
    private final int laneBits;
    private final int columns;

    /** For each cell, its block that has room, or {@link #NONE}. */
    private final int[] open;

    private final int[] populations;
    private double[] values = {};

    private int[] owners = {};
    private int[] counts = {};

    private int[] vacant = {};

    private int stride;
    private int vacancies;
    private int blockCount;
    private int total;

    Bins(int firstCell, int cellCount, int dimension, int lanes) {
        this.firstCell = firstCell;
        solid = dimension == 3;
        this.lanes = lanes;
        laneBits = Integer.numberOfTrailingZeros(lanes);
        columns = LAMBDA + dimension;
        populations = new int[cellCount];
        open = new int[cellCount];
        Arrays.fill(open, NONE);
    }

    int firstCell() {
        return firstCell;
    }

    int total() {
        return total;
    }

    /** The particles in a cell. */
    int population(int cell) {
        return populations[cell - firstCell];
    }

    /** How far apart the numbers of one particle lie. */
    int stride() {
        return stride;
    }

    int blockCount() {
        return blockCount;
    }

    /** The blocks. Like the arrays below, it is good until a particle is added. Unused lanes hold finite numbers. */
    double[] values() {
        return values;
    }

    /** For each block, its cell, counted from the tile's first. */
    int[] owners() {
        return owners;
    }

    /** For each block, how many of its first lanes are used. */
    int[] counts() {
        return counts;
    }

    int block(int slot) {
        return slot >> laneBits;
    }

    int lane(int slot) {
        return slot & lanes - 1;
    }

    int slot(int block, int lane) {
        return block << laneBits | lane;
    }

    void read(int slot, Particle particle) {
        double[] v = values;
        particle.cell = firstCell + owners[slot >> laneBits];
        particle.ux = v[slot + UX * stride];
        particle.uy = v[slot + UY * stride];
        particle.uz = v[slot + UZ * stride];
        particle.weight = weight(slot);
        particle.id = id(slot);
        double[] lambda = particle.lambda;
        lambda[1] = v[slot + LAMBDA * stride];
        lambda[2] = v[slot + (LAMBDA + 1) * stride];
        double rest = 1 - lambda[1] - lambda[2];
        if (solid) {
            lambda[3] = v[slot + (LAMBDA + 2) * stride];
            rest -= lambda[3];
        }
        lambda[0] = Particle.positivePart(rest);
    }

    long id(int slot) {
        return (long) values[slot + ID * stride];
    }

    double weight(int slot) {
        return values[slot + WEIGHT * stride];
    }

    /** Gives each corner of a block's cell its share of the block's weights. */
    void shareWeights(int block, double[] shares) {
        int first = slot(block, 0);
        double rest = 0;
        for (int slot = first; slot < first + counts[block]; slot++) {
            rest += weight(slot);
        }
        for (int column = LAMBDA; column < columns; column++) {
            double share = 0;
            for (int slot = first; slot < first + counts[block]; slot++) {
                share += weight(slot) * values[slot + column * stride];
            }
            shares[1 + column - LAMBDA] = share;
            rest -= share;
        }
        shares[0] = rest;
    }

    void writeMomentum(int slot, Particle particle) {
        values[slot + UX * stride] = particle.ux;
        values[slot + UY * stride] = particle.uy;
        values[slot + UZ * stride] = particle.uz;
    }

    /** Adds a slot to a cell, which counts from the tile's first. */
    int claimSlot(int bin) {
        int block = open[bin] == NONE ? claimBlock(bin) : open[bin];
        int slot = slot(block, counts[block]++);
        open[bin] = block | -(counts[block] >> laneBits); // NONE once it is full
        populations[bin]++;
        total++;
        return slot;
    }

    void add(Particle particle) {
        int slot = claimSlot(particle.cell - firstCell);
        writeMomentum(slot, particle);
        values[slot + WEIGHT * stride] = particle.weight;
        values[slot + ID * stride] = particle.id;
        values[slot + LAMBDA * stride] = particle.lambda[1];
        values[slot + (LAMBDA + 1) * stride] = particle.lambda[2];
        if (solid) {
            values[slot + (LAMBDA + 2) * stride] = particle.lambda[3];
        }
    }

    /** Takes a particle out by moving its cell's last one into its slot, and tells where that one was. */
    int remove(int slot) {
        int block = block(slot);
        int bin = owners[block];
        // Masks stand for branches here, which would often be mispredicted. NONE has all bits set.
        int allFull = open[bin] >> Integer.SIZE - 1;
        int donor = open[bin] & ~allFull | block & allFull;
        int last = --counts[donor];
        copy(slot(donor, last), slot);
        int emptied = last - 1 >> Integer.SIZE - 1;
        open[bin] = donor | emptied;
        vacant[vacancies] = donor;
        vacancies -= emptied;
        populations[bin]--;
        total--;
        return slot(donor, last);
    }

    /** Written out, since so short a loop costs the compiler's code three times as much. */
    private void copy(int from, int to) {
        double[] v = values;
        v[to + UX * stride] = v[from + UX * stride];
        v[to + UY * stride] = v[from + UY * stride];
        v[to + UZ * stride] = v[from + UZ * stride];
        v[to + WEIGHT * stride] = v[from + WEIGHT * stride];
        v[to + ID * stride] = v[from + ID * stride];
        v[to + LAMBDA * stride] = v[from + LAMBDA * stride];
        v[to + (LAMBDA + 1) * stride] = v[from + (LAMBDA + 1) * stride];
        if (solid) {
            v[to + (LAMBDA + 2) * stride] = v[from + (LAMBDA + 2) * stride];
        }
    }

    private int claimBlock(int bin) {
        if (vacancies == 0 && blockCount == owners.length) {
            resize(blockCount + blockCount / 4 + SPARE_BLOCKS);
        }
        int block = vacancies > 0 ? vacant[--vacancies] : blockCount++;
        owners[block] = bin;
        return block;
    }

    /** Moves the last blocks into those that fell empty, and gives back memory if most of it is unused. */
    void closeGaps() {
        while (vacancies > 0) {
            int gap = vacant[--vacancies];
            while (blockCount > 0 && counts[blockCount - 1] == 0) {
                blockCount--;
            }
            if (gap < blockCount) {
                moveBlock(--blockCount, gap);
            }
        }
        if (owners.length > 4 * (blockCount + 4 * SPARE_BLOCKS)) {
            trim();
        }
    }

    private void moveBlock(int from, int to) {
        for (int at = 0; at < values.length; at += stride) {
            System.arraycopy(values, at + from * lanes, values, at + to * lanes, lanes);
        }

        owners[to] = owners[from];
        counts[to] = counts[from];
        counts[from] = 0;
        if (open[owners[to]] == from) {
            open[owners[to]] = to;
        }
    }

    /** Keeps room for the usual swing in the number of blocks, and no more. */
    void trim() {
        resize(blockCount + Math.ceilDiv(blockCount, 7));
    }

    /**
     * Long columns lie whole pages and one cache line apart. The processor does not fetch ahead across pages, and so it
     * waits for all columns at once, and not for each in turn.
     */
    private void resize(int least) {
        long slots = (long) least * lanes;
        long wanted = slots < 4 * PAGE ? slots : Math.ceilDiv(slots, PAGE) * PAGE + CACHE_LINE;
        if (wanted * columns > Integer.MAX_VALUE - CACHE_LINE) {
            throw new OutOfMemoryError("Too many particles in a few neighbouring cells");
        }
        double[] old = values;
        values = new double[(int) wanted * columns];
        for (int column = 0; column < columns; column++) {
            System.arraycopy(old, column * stride, values, column * (int) wanted, blockCount * lanes);
        }
        stride = (int) wanted;
        int blocks = stride / lanes;

        owners = Arrays.copyOf(owners, blocks);
        counts = Arrays.copyOf(counts, blocks);

        vacant = Arrays.copyOf(vacant, blocks);
    }

    /**
     * Writes the blocks in their order, which decides the order of sums. Each is its cell in the mesh, its
     * count, and then its particles' ux, uy and so on.
     */
    void save(Archive archive) throws IOException {
        archive.number(lanes);
        archive.number(blockCount);
        for (int block = 0; block < blockCount; block++) {
            archive.number(firstCell + owners[block]);
            archive.number(counts[block]);
            for (int column = 0; column < columns; column++) {
                archive.reals(values, column * stride + slot(block, 0), counts[block]);
            }
        }
    }

    /** Blocks of another machine's length are filled afresh, which changes results by round-off. */
    void restore(Archive archive) throws IOException {
        int storedLanes = archive.upTo(Integer.SIZE, 0);
        double[] stored = new double[columns * storedLanes];
        for (int blocks = archive.upTo(Integer.MAX_VALUE, 0); blocks > 0; blocks--) {
            int bin = archive.upTo(firstCell + open.length - 1, 0) - firstCell;
            int count = archive.upTo(storedLanes, 0);
            if (bin < 0) {
                throw new IOException("its particles are out of order");
            }
            for (int offset = 0; offset < stored.length; offset += storedLanes) {
                archive.reals(stored, offset, count);
            }
            int partial = open[bin];
            boolean whole = storedLanes == lanes && count == lanes;
            open[bin] = whole ? NONE : partial;
            for (int lane = 0; lane < count; lane++) {
                int slot = claimSlot(bin);
                for (int k = 0; k < columns; k++) {
                    values[slot + k * stride] = stored[k * storedLanes + lane];
                }
            }
            open[bin] = whole ? partial : open[bin];
        }
    }
}
