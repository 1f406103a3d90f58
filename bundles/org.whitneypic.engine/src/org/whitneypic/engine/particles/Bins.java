package org.whitneypic.engine.particles;

/**
 * The particles of one species in one tile, with a bin for each cell.
 *
 * <p>A bin is a run of blocks in one pool. A block holds as many particles as a vector has lanes: first all their ux,
 * then all their uy, and so on. Bins are kept tight, since slack costs memory traffic. One that overflows moves to the
 * end of the pool, and when the pool is full, all are packed in order again.
 */
final class Bins {
    static final int UX = 0;
    static final int UY = 1;
    static final int UZ = 2;
    static final int WEIGHT = 3;

    /** λ1, which λ2 and λ3 follow. λ0 is what they leave of 1. */
    static final int LAMBDA = 4;

    private static final int SPARE_BLOCKS = 8;

    private final int firstCell;
    private final int dimension;
    private final int lanes;
    private final int laneBits;
    private final int blockLength;
    private final int[] firstBlocks;
    private final int[] capacities;
    private final int[] counts;
    private Pool pool = new Pool(new double[0], new long[0]);
    private int usedBlocks;
    private int total;

    /** Room for blocks. */
    private record Pool(double[] values, long[] ids) {}

    /** Where a worker lays the blocks while it packs them. */
    static final class Spare {
        private Pool pool = new Pool(new double[0], new long[0]);
    }

    Bins(int firstCell, int cellCount, int dimension, int lanes) {
        this.firstCell = firstCell;
        this.dimension = dimension;
        this.lanes = lanes;
        laneBits = Integer.numberOfTrailingZeros(lanes);
        blockLength = (LAMBDA + dimension) * lanes;
        firstBlocks = new int[cellCount];
        capacities = new int[cellCount];
        counts = new int[cellCount];
    }

    int total() {
        return total;
    }

    int count(int cell) {
        return counts[cell - firstCell];
    }

    /** The pool, for the kernels. It is good until a particle is added. Unused lanes hold finite numbers. */
    double[] values() {
        return pool.values;
    }

    /** Where a cell's n-th particle has its ux in {@link #values()}. */
    int index(int cell, int n) {
        return (firstBlocks[cell - firstCell] + (n >> laneBits)) * blockLength + (n & lanes - 1);
    }

    private int slot(int cell, int n) {
        return firstBlocks[cell - firstCell] * lanes + n;
    }

    void read(int cell, int n, Particle particle) {
        double[] values = pool.values;
        int at = index(cell, n);
        particle.cell = cell;
        particle.id = pool.ids[slot(cell, n)];
        particle.ux = values[at + UX * lanes];
        particle.uy = values[at + UY * lanes];
        particle.uz = values[at + UZ * lanes];
        particle.weight = values[at + WEIGHT * lanes];
        double rest = 1;
        for (int k = 0; k < dimension; k++) {
            particle.lambda[k + 1] = values[at + (LAMBDA + k) * lanes];
            rest -= particle.lambda[k + 1];
        }
        particle.lambda[0] = rest > 0 ? rest : 0;
    }

    /** Overwrites the n-th particle of the given particle's cell. */
    void write(int n, Particle particle) {
        double[] values = pool.values;
        int at = index(particle.cell, n);
        pool.ids[slot(particle.cell, n)] = particle.id;
        values[at + UX * lanes] = particle.ux;
        values[at + UY * lanes] = particle.uy;
        values[at + UZ * lanes] = particle.uz;
        values[at + WEIGHT * lanes] = particle.weight;
        for (int k = 0; k < dimension; k++) {
            values[at + (LAMBDA + k) * lanes] = particle.lambda[k + 1];
        }
    }

    /** Removes a cell's n-th particle, and puts the last one in its place. */
    void remove(int cell, int n) {
        int last = --counts[cell - firstCell];
        total--;
        double[] values = pool.values;
        int from = index(cell, last);
        int to = index(cell, n);
        for (int offset = 0; offset < blockLength; offset += lanes) {
            values[to + offset] = values[from + offset];
        }
        pool.ids[slot(cell, n)] = pool.ids[slot(cell, last)];
    }

    /** Puts a particle last in its cell. The others keep their numbers. */
    void add(Particle particle, Spare spare) {
        int bin = particle.cell - firstCell;
        if (counts[bin] == capacities[bin] * lanes) {
            enlarge(bin, spare);
        }
        write(counts[bin]++, particle);
        total++;
    }

    private void enlarge(int bin, Spare spare) {
        int capacity = capacities[bin] + capacities[bin] / 2 + 1;
        if (usedBlocks + capacity > blocksIn(pool)) {
            pack(capacity, spare);
            if (counts[bin] < capacities[bin] * lanes) {
                return;
            }
        }
        copy(pool, firstBlocks[bin], pool, usedBlocks, capacities[bin]);
        firstBlocks[bin] = usedBlocks;
        capacities[bin] = capacity;
        usedBlocks += capacity;
    }

    /** Lays the bins out in order, each with room for the usual swing of its count, and leaves some blocks free. */
    void pack(int freeBlocks, Spare spare) {
        int needed = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            capacities[bin] = Math.ceilDiv(counts[bin] + (int) (1.5 * Math.sqrt(counts[bin])), lanes);
            needed += capacities[bin];
        }
        if (blocksIn(spare.pool) < needed) {
            spare.pool = allocate(needed + needed / 4);
        }
        usedBlocks = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            copy(pool, firstBlocks[bin], spare.pool, usedBlocks, Math.ceilDiv(counts[bin], lanes));
            firstBlocks[bin] = usedBlocks;
            usedBlocks += capacities[bin];
        }
        int least = needed + needed / 8 + freeBlocks;
        int ample = needed + needed / 4 + freeBlocks + SPARE_BLOCKS;
        if (blocksIn(pool) < least || blocksIn(pool) > 4L * ample) {
            pool = allocate(total + freeBlocks == 0 ? 0 : ample);
        }
        copy(spare.pool, 0, pool, 0, needed);
    }

    private int blocksIn(Pool room) {
        return room.ids.length >> laneBits;
    }

    private Pool allocate(int blocks) {
        if ((long) blocks * blockLength > Integer.MAX_VALUE - blockLength) {
            throw new OutOfMemoryError("Too many particles in a few neighbouring cells");
        }
        return new Pool(new double[blocks * blockLength], new long[blocks * lanes]);
    }

    private void copy(Pool source, int from, Pool target, int to, int blocks) {
        System.arraycopy(source.values, from * blockLength, target.values, to * blockLength, blocks * blockLength);
        System.arraycopy(source.ids, from * lanes, target.ids, to * lanes, blocks * lanes);
    }
}
