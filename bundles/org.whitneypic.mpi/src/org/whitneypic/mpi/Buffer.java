package org.whitneypic.mpi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Native memory for one message after another. It grows to fit them, and is kept unless it has become large. */
final class Buffer {
    private static final long LEAST_BYTES = 1 << 12;

    /** Halos and crossing particles stay below this. Snapshots and checkpoints need not. */
    private static final long MOST_KEPT_BYTES = 8 << 20;

    private @Nullable Arena arena;
    private MemorySegment memory = MemorySegment.NULL;

    /** The address of room for so many numbers. */
    long roomFor(int count) {
        long bytes = (long) count * Double.BYTES;
        if (arena == null || memory.byteSize() < bytes) {
            free();
            Arena fresh = Arena.ofShared();
            long ample = Math.clamp(2 * bytes, LEAST_BYTES, MOST_KEPT_BYTES);
            memory = fresh.allocate(Math.max(bytes, ample), Double.BYTES);
            arena = fresh;
        }
        return memory.address();
    }

    /** Copies numbers in, and gives their address. */
    long fill(double[] values, int count) {
        long address = roomFor(count);
        MemorySegment.copy(values, 0, memory, JAVA_DOUBLE, 0, count);
        return address;
    }

    void copyTo(double[] values, int count) {
        MemorySegment.copy(memory, JAVA_DOUBLE, 0, values, 0, count);
    }

    /** Says that the message is no longer needed. */
    void release() {
        if (memory.byteSize() > MOST_KEPT_BYTES) {
            free();
        }
    }

    private void free() {
        if (arena != null) {
            arena.close();
            arena = null;
            memory = MemorySegment.NULL;
        }
    }
}
