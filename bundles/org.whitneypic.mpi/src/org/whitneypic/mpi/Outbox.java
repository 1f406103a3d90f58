package org.whitneypic.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** The messages that are on their way. Each has a slot, with a buffer and a request, which the next one reuses. */
final class Outbox {
    private static final int FIRST_SLOTS = 8;

    private final OpenMpi mpi;
    private Buffer[] buffers = new Buffer[0];
    private MemorySegment requests = MemorySegment.NULL;
    private MemorySegment completed = MemorySegment.NULL;

    /** A stack of the slots that are not in use. */
    private int[] free = new int[0];

    private int freeCount;

    Outbox(OpenMpi mpi) {
        this.mpi = mpi;
    }

    void send(int peer, int tag, double[] values, int count) {
        int slot = nextSlot();
        mpi.send(buffers[slot].fill(values, count), count, peer, tag, request(slot));
        freeCount--;
    }

    /** Enters a barrier, which counts as a message on its way until all ranks have entered it. */
    void enterBarrier() {
        mpi.enterBarrier(request(nextSlot()));
        freeCount--;
    }

    /** Frees the slots of the messages that have left, and tells whether that is all of them. */
    boolean flush() {
        if (freeCount < buffers.length) {
            int count = mpi.completed(buffers.length, requests.address(), completed.address());
            for (int i = 0; i < count; i++) {
                int slot = completed.getAtIndex(JAVA_INT, i);
                buffers[slot].release();
                free[freeCount++] = slot;
            }
        }
        return freeCount == buffers.length;
    }

    private long request(int slot) {
        return requests.address() + (long) slot * Long.BYTES;
    }

    private int nextSlot() {
        if (freeCount == 0) {
            flush();
        }
        if (freeCount == 0) {
            grow();
        }
        return free[freeCount - 1];
    }

    /** A request is a handle, so it may move while its message is on its way. */
    private void grow() {
        int old = buffers.length;
        int slots = Math.max(FIRST_SLOTS, 2 * old);
        requests = Arena.global().allocate(JAVA_LONG, slots).copyFrom(requests);
        completed = Arena.global().allocate(JAVA_INT, slots);
        free = new int[slots];
        buffers = Arrays.copyOf(buffers, slots);
        for (int slot = old; slot < slots; slot++) {
            buffers[slot] = new Buffer();
            requests.setAtIndex(JAVA_LONG, slot, mpi.noRequest());
            free[freeCount++] = slot;
        }
    }
}
