package org.whitneypic.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import org.whitneypic.engine.ranks.RankFailure;

/**
 * The few calls of MPI that Whitney makes, on the world communicator and on bytes in words of eight. Pointers and
 * handles are plain numbers here, so that no call allocates. One thread at a time may call it.
 */
@SuppressWarnings("restricted") // The start script grants native access under a launcher.
final class OpenMpi {
    /** Stands for any rank, or any tag. */
    static final int ANY = -1;

    /** What {@link #probe} gives if there is no message. */
    static final int NOTHING = -1;

    private static final int THREAD_SERIALIZED = 2;
    private static final long NULL = 0;

    /** An MPI_Status begins with the source and the tag, and takes 24 bytes. */
    private static final int STATUS_BYTES = 64;

    private static final int LONGEST_ERROR = 256;

    private static final MemoryLayout I = JAVA_INT;
    private static final MemoryLayout P = JAVA_LONG;
    private static final MethodHandle OF_NOTHING = signature();
    private static final MethodHandle OF_TWO_POINTERS = signature(P, P);
    private static final MethodHandle OF_THREE_POINTERS = signature(P, P, P);
    private static final MethodHandle INIT = signature(P, P, I, P);
    private static final MethodHandle TRANSFER = signature(P, I, P, I, I, P, P);
    private static final MethodHandle PROBE = signature(I, I, P, P, P);
    private static final MethodHandle TEST_SOME = signature(I, P, P, P, P);
    private static final MethodHandle EXPLAIN = signature(I, P, P);

    private final Library library;
    private final long world;
    private final long word;
    private final long noRequest;
    private final MemorySegment isend;
    private final MemorySegment iprobe;
    private final MemorySegment recv;
    private final MemorySegment getCount;
    private final MemorySegment testSome;
    private final MemorySegment ibarrier;
    private final MemorySegment errorString;
    private final MemorySegment finalizer;
    private final MemorySegment answer = Arena.global().allocate(JAVA_INT);
    private final MemorySegment status = Arena.global().allocate(STATUS_BYTES, Long.BYTES);

    OpenMpi(Library library) throws IOException {
        this.library = library;
        world = library.find("ompi_mpi_comm_world").address();
        word = library.find("ompi_mpi_int64_t").address();
        noRequest = library.find("ompi_request_null").address();
        isend = library.find("MPI_Isend");
        iprobe = library.find("MPI_Iprobe");
        recv = library.find("MPI_Recv");
        getCount = library.find("MPI_Get_count");
        testSome = library.find("MPI_Testsome");
        ibarrier = library.find("MPI_Ibarrier");
        errorString = library.find("MPI_Error_string");
        finalizer = library.find("MPI_Finalize");
    }

    /** A call of any function with these parameters, which takes the function's address first. */
    private static MethodHandle signature(MemoryLayout... parameters) {
        return Linker.nativeLinker().downcallHandle(FunctionDescriptor.of(JAVA_INT, parameters));
    }

    /** This process's number, among so many. */
    record Seat(int rank, int size) {}

    /** Meets the other processes. The thread that calls this must be the one to {@link #finish}. */
    Seat start() throws IOException {
        MemorySegment init = library.find("MPI_Init_thread");
        try {
            check((int) INIT.invokeExact(init, NULL, NULL, THREAD_SERIALIZED, answer.address()));
        } catch (Throwable e) {
            throw Library.unchecked(e);
        }
        if (answer() < THREAD_SERIALIZED) {
            throw new IOException("this Open MPI was built without support for threads");
        }
        call(
                library.find("MPI_Comm_set_errhandler"),
                world,
                library.find("ompi_mpi_errors_return").address());
        return new Seat(ask("MPI_Comm_rank"), ask("MPI_Comm_size"));
    }

    private int ask(String function) throws IOException {
        call(library.find(function), world, answer.address());
        return answer();
    }

    /** The value of a request that stands for nothing. */
    long noRequest() {
        return noRequest;
    }

    /** Begins to send words, which must stay as they are until the request, stored at an address, is complete. */
    void send(long words, int count, int peer, int tag, long request) {
        transfer(isend, words, count, peer, tag, request);
    }

    /** Takes a message that {@link #probe} has found. */
    void receive(long words, int count, int peer, int tag) {
        transfer(recv, words, count, peer, tag, NULL);
    }

    private void transfer(MemorySegment function, long words, int count, int peer, int tag, long result) {
        try {
            check((int) TRANSFER.invokeExact(function, words, count, word, peer, tag, world, result));
        } catch (Throwable e) {
            throw Library.unchecked(e);
        }
    }

    /** The words in the next message of this kind, if it has come. It also moves all messages along. */
    int probe(int peer, int tag) {
        try {
            check((int) PROBE.invokeExact(iprobe, peer, tag, world, answer.address(), status.address()));
            if (answer() == 0) {
                return NOTHING;
            }
            check((int) OF_THREE_POINTERS.invokeExact(getCount, status.address(), word, answer.address()));
            return answer();
        } catch (Throwable e) {
            throw Library.unchecked(e);
        }
    }

    /** The sender of the message that {@link #probe} has just found. */
    int foundPeer() {
        return status.getAtIndex(JAVA_INT, 0);
    }

    /** Its tag. */
    int foundTag() {
        return status.getAtIndex(JAVA_INT, 1);
    }

    /** Clears those of an array of requests that are complete, stores their places, and tells how many they are. */
    int completed(int count, long requests, long places) {
        try {
            check((int) TEST_SOME.invokeExact(testSome, count, requests, answer.address(), places, NULL));
        } catch (Throwable e) {
            throw Library.unchecked(e);
        }
        return Math.max(0, answer());
    }

    /** Stores a request that is complete once all ranks have called this. */
    void enterBarrier(long request) {
        call(ibarrier, world, request);
    }

    void finish() {
        try {
            check((int) OF_NOTHING.invokeExact(finalizer));
        } catch (Throwable e) {
            throw Library.unchecked(e);
        }
    }

    private void call(MemorySegment function, long first, long second) {
        try {
            check((int) OF_TWO_POINTERS.invokeExact(function, first, second));
        } catch (Throwable e) {
            throw Library.unchecked(e);
        }
    }

    private int answer() {
        return answer.get(JAVA_INT, 0);
    }

    private void check(int code) throws Throwable {
        if (code != 0) {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment text = arena.allocate(LONGEST_ERROR + 1);
                boolean known = (int) EXPLAIN.invokeExact(errorString, code, text.address(), answer.address()) == 0;
                throw new RankFailure("The ranks have lost touch (" + (known ? text.getString(0) : "MPI error " + code)
                        + "). Check the network and the launcher's messages.");
            }
        }
    }
}
