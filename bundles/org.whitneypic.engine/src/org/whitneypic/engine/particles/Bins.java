package org.whitneypic.engine.particles;

import java.io.IOException;
import java.util.Arrays;
import org.whitneypic.engine.state.Archive;

/**
 * The particles of one species in one tile, binned by cell.
 *
 * <p>They lie in blocks of as many particles as a vector has lanes: first all their ux, then all their uy, and so on. A
 * block belongs to one cell, and all of a cell's blocks but one are full. Blocks follow each other without gaps and in
 * no order, so a kernel streams through memory, and adding or removing a particle moves at most one other. A particle's
 * slot is its block times the lanes, plus its lane.
 */
final class Bins {
    static final int UX = 0;
    static final int UY = 1;
    static final int UZ = 2;
    static final int WEIGHT = 3;

    /** Exact up to 2⁵³. No kernel reads it, but a particle that changes its cell finds it in the cache. */
    static final int ID = 4;

    /** λ1, which λ2 and λ3 follow. λ0 is what they leave of 1. */
    static final int LAMBDA = 5;

    private static final int NONE = -1;
    private static final int SPARE_BLOCKS = 4;

    private final int firstCell;
    private final int dimension;
    private final int lanes;
    private final int laneBits;
    private final int blockLength;

    /** For each cell, its block that has room, or {@link #NONE}. */
    private final int[] open;

    private final int[] populations;
    private double[] values = {};

    private int[] owners = {};
    private int[] counts = {};
    private int[] leaving = {};
    private int[] vacant = {};
    private int vacancies;
    private int blockCount;
    private int total;

    Bins(int firstCell, int cellCount, int dimension, int lanes) {
        this.firstCell = firstCell;
        this.dimension = dimension;
        this.lanes = lanes;
        laneBits = Integer.numberOfTrailingZeros(lanes);
        blockLength = (LAMBDA + dimension) * lanes;
        populations = new int[cellCount];
        open = new int[cellCount];
        Arrays.fill(open, NONE);
    }

    int total() {
        return total;
    }

    /** The particles in a cell. */
    int population(int cell) {
        return populations[cell - firstCell];
    }

    int blockLength() {
        return blockLength;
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

    /** For each block, a bit for each lane whose particle waits for the walker. */
    int[] leaving() {
        return leaving;
    }

    int slot(int block, int lane) {
        return block << laneBits | lane;
    }

    private int index(int slot) {
        return (slot >> laneBits) * blockLength + (slot & lanes - 1);
    }

    void read(int slot, Particle particle) {
        int at = index(slot);
        particle.cell = firstCell + owners[slot >> laneBits];
        particle.ux = values[at + UX * lanes];
        particle.uy = values[at + UY * lanes];
        particle.uz = values[at + UZ * lanes];
        particle.weight = values[at + WEIGHT * lanes];
        particle.id = (long) values[at + ID * lanes];
        double rest = 1;
        for (int k = 0; k < dimension; k++) {
            particle.lambda[k + 1] = values[at + (LAMBDA + k) * lanes];
            rest -= particle.lambda[k + 1];
        }
        particle.lambda[0] = rest > 0 ? rest : 0;
    }

    long id(int slot) {
        return (long) values[index(slot) + ID * lanes];
    }

    void writeMomentum(int slot, Particle particle) {
        int at = index(slot);
        values[at + UX * lanes] = particle.ux;
        values[at + UY * lanes] = particle.uy;
        values[at + UZ * lanes] = particle.uz;
    }

    void markLeaving(int slot) {
        leaving[slot >> laneBits] |= 1 << (slot & lanes - 1);
    }

    private int claimSlot(int bin) {
        int block = open[bin] == NONE ? claimBlock(bin) : open[bin];
        int slot = slot(block, counts[block]++);
        open[bin] = counts[block] == lanes ? NONE : block;
        populations[bin]++;
        total++;
        return slot;
    }

    void add(Particle particle) {
        int slot = claimSlot(particle.cell - firstCell);
        writeMomentum(slot, particle);
        int at = index(slot);
        values[at + WEIGHT * lanes] = particle.weight;
        values[at + ID * lanes] = particle.id;
        for (int k = 0; k < dimension; k++) {
            values[at + (LAMBDA + k) * lanes] = particle.lambda[k + 1];
        }
    }

    /** Takes out one of the particles that a block has marked. Its cell's last particle moves in, with its own mark. */
    void takeLeaver(int block, Particle particle) {
        int lane = Integer.numberOfTrailingZeros(leaving[block]);
        int slot = slot(block, lane);
        read(slot, particle);

        leaving[block] &= ~(1 << lane);

        int bin = owners[block];
        int donor = open[bin] == NONE ? block : open[bin];
        int last = --counts[donor];
        int from = donor * blockLength + last;
        int to = block * blockLength + lane;
        for (int offset = 0; offset < blockLength; offset += lanes) {
            values[to + offset] = values[from + offset];
        }

        int mark = leaving[donor] >> last & 1;
        leaving[donor] &= ~(1 << last);
        leaving[block] |= mark << lane;
        open[bin] = last == 0 ? NONE : donor;
        if (last == 0) {
            vacant[vacancies++] = donor;
        }
        populations[bin]--;
        total--;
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
        System.arraycopy(values, from * blockLength, values, to * blockLength, blockLength);

        owners[to] = owners[from];
        counts[to] = counts[from];
        counts[from] = 0;
        if (open[owners[to]] == from) {
            open[owners[to]] = to;
        }
    }

    /** Keeps room for the usual swing in the number of blocks, and no more. */
    void trim() {
        resize(blockCount + Math.ceilDiv(blockCount, 5));
    }

    private void resize(int blocks) {
        if ((long) blocks * blockLength > Integer.MAX_VALUE - blockLength) {
            throw new OutOfMemoryError("Too many particles in a few neighbouring cells");
        }
        values = Arrays.copyOf(values, blocks * blockLength);

        owners = Arrays.copyOf(owners, blocks);
        counts = Arrays.copyOf(counts, blocks);
        leaving = Arrays.copyOf(leaving, blocks);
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
            for (int offset = 0; offset < blockLength; offset += lanes) {
                archive.reals(values, block * blockLength + offset, counts[block]);
            }
        }
    }

    /** Blocks of another machine's length are filled afresh, which changes results by round-off. */
    void restore(Archive archive) throws IOException {
        int storedLanes = archive.upTo(Integer.SIZE, 0);
        double[] stored = new double[(LAMBDA + dimension) * storedLanes];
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
                int at = index(claimSlot(bin));
                for (int k = 0; k < LAMBDA + dimension; k++) {
                    values[at + k * lanes] = stored[k * storedLanes + lane];
                }
            }
            open[bin] = whole ? partial : open[bin];
        }
    }
}
