package org.whitneypic.mpi;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.RankFailure;

/**
 * The exchange between the processes that a launcher has started. A process can join once. Any thread may use it, but
 * only one at a time, and the one that joined must be the one to leave.
 *
 * <p>Notices travel under a tag of their own, so that a rank hears them whatever it is waiting for. A notice is the
 * reason of a failure, which rank 0 passes on to all, or it is empty and asks rank 0 to stop the run.
 */
public final class MpiExchange implements Exchange {
    private static final int DATA = 1;
    private static final int NOTICE = 2;
    private static final int LONGEST_REASON = 1 << 14;

    /** Looks for a message between two looks for a notice. After as many in vain, the core is offered to others. */
    private static final int LOOKS_IN_A_ROW = 16;

    /** A rank that has waited for this long sleeps between looks, for a small share of its wait so far. */
    private static final long WAKEFUL_NANOS = 2_000_000;

    private static final long SHARE_OF_WAIT = 64;
    private static final long LONGEST_NAP_NANOS = 2_000_000;

    /** For how long rank 0, with all written, waits for a rank that is stuck. The launcher then ends that one. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final OpenMpi mpi;
    private final int rank;
    private final int size;
    private final Outbox outbox;
    private final Buffer inbox = new Buffer();
    private final CompletableFuture<Void> stopAsked = new CompletableFuture<>();

    /** The length of the message that was last found from each rank. */
    private final int[] found;

    private volatile boolean signalled;
    private boolean signalPassedOn;
    private int looks;
    private @Nullable String failure;

    private MpiExchange(OpenMpi mpi, OpenMpi.Seat seat) {
        this.mpi = mpi;
        rank = seat.rank();
        size = seat.size();
        outbox = new Outbox(mpi);
        found = new int[size];
    }

    /**
     * Loads Open MPI, and waits until the other processes have done the same.
     *
     * @param library its path, or a name that the system's linker finds
     * @throws IOException if it cannot be loaded, with the cause as a clause
     */
    public static MpiExchange join(String library) throws IOException {
        var mpi = new OpenMpi(Library.load(library));
        return new MpiExchange(mpi, mpi.start());
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void send(int peer, double[] values, int count) {
        outbox.send(peer, DATA, values, count);
    }

    @Override
    public int await(int peer) {
        long began = System.nanoTime();
        for (long tries = 1; failure == null; tries++) {
            if (++looks % LOOKS_IN_A_ROW == 0) {
                tradeNotices();
            }
            found[peer] = mpi.probe(peer, DATA);
            if (found[peer] != OpenMpi.NOTHING) {
                return found[peer];
            }
            if (tries > LOOKS_IN_A_ROW) {
                rest(began);
            }
        }
        throw new RankFailure(failure);
    }

    @Override
    public void receive(int peer, double[] values) {
        take(peer, DATA, found[peer]);
        inbox.copyTo(values, found[peer]);
        inbox.release();
    }

    private void take(int peer, int tag, int count) {
        mpi.receive(inbox.roomFor(count), count, peer, tag);
    }

    /** A large message moves only while its sender calls MPI, so a rank with one on its way stays awake. */
    private void rest(long began) {
        long waited = System.nanoTime() - began;
        if (waited > WAKEFUL_NANOS && outbox.flush()) {
            nap(waited);
        } else {
            Thread.yield();
        }
    }

    private static void nap(long waited) {
        LockSupport.parkNanos(Math.min(waited / SHARE_OF_WAIT, LONGEST_NAP_NANOS));
    }

    private void tradeNotices() {
        if (signalled && !signalPassedOn && rank > 0) {
            signalPassedOn = true;
            outbox.send(0, NOTICE, new double[0], 0);
        }
        int count = mpi.probe(OpenMpi.ANY, NOTICE);
        if (count == OpenMpi.NOTHING) {
            return;
        }
        take(mpi.foundPeer(), NOTICE, count);
        if (count == 0) {
            stopAsked.complete(null);
            return;
        }
        double[] letters = new double[count];
        inbox.copyTo(letters, count);
        String reason = new String(
                Arrays.stream(letters).mapToInt(letter -> (int) letter).toArray(), 0, count);
        if (rank == 0) {
            fail(reason);
        } else {
            failure = reason;
        }
    }

    @Override
    public void fail(String reason) {
        if (failure != null) {
            return;
        }
        failure = reason.isEmpty() ? "Rank " + rank + " has failed." : reason;
        double[] letters =
                failure.codePoints().limit(LONGEST_REASON).asDoubleStream().toArray();
        if (rank > 0) {
            outbox.send(0, NOTICE, letters, letters.length);
        }
        for (int peer = 1; rank == 0 && peer < size; peer++) {
            outbox.send(peer, NOTICE, letters, letters.length);
        }
    }

    /** Says that a signal is ending this process, so that rank 0 hears of it. Any thread may call it at any time. */
    public void signalled() {
        signalled = true;
        stopAsked.complete(null);
    }

    /** Runs the action once this rank is {@link #signalled}, and on rank 0 once any is. */
    public void whenSignalled(Runnable action) {
        stopAsked.thenRun(action);
    }

    /**
     * Waits until all ranks are here, and shuts MPI down. When rank 0 comes here, the others stop waiting for messages.
     * No rank may exit sooner, since the launcher could take that as its cue to kill rank 0 while it still writes.
     */
    public void leave() {
        long began = System.nanoTime();
        if (rank == 0) {
            fail("The run is over.");
        }
        if (!drain(began)) {
            return;
        }
        outbox.enterBarrier();
        // A launcher that is ending the job no longer answers, and MPI would wait for it.
        if (drain(began) && !signalled) {
            mpi.finish();
        }
    }

    /** Discards what comes in until all has gone out, and tells whether that happened in time. */
    private boolean drain(long began) {
        while (!outbox.flush()) {
            int count = mpi.probe(OpenMpi.ANY, OpenMpi.ANY);
            long waited = System.nanoTime() - began;
            if (count != OpenMpi.NOTHING) {
                take(mpi.foundPeer(), mpi.foundTag(), count);
            } else if (rank == 0 && waited > PATIENCE.toNanos()) {
                return false;
            } else {
                nap(waited);
            }
        }
        return true;
    }
}
