package org.whitneypic.mpi;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * A shared library whose symbols are visible to the libraries that it loads in turn. Open MPI's components need that,
 * and Java's own lookup does not give it.
 */
@SuppressWarnings("restricted") // The start script grants native access under a launcher.
final class Library {
    /** Linux's RTLD_LAZY and RTLD_GLOBAL. */
    private static final int LAZY_AND_GLOBAL = 0x101;

    private static final int LONGEST_ERROR = 1 << 16;
    private static final MethodHandle DLOPEN = ofSystem("dlopen", FunctionDescriptor.of(ADDRESS, ADDRESS, JAVA_INT));
    private static final MethodHandle DLSYM = ofSystem("dlsym", FunctionDescriptor.of(ADDRESS, ADDRESS, ADDRESS));
    private static final MethodHandle DLERROR = ofSystem("dlerror", FunctionDescriptor.of(ADDRESS));

    private final String name;
    private final MemorySegment handle;

    private Library(String name, MemorySegment handle) {
        this.name = name;
        this.handle = handle;
    }

    /** Loads a library for good, by its path or by a name that the system's linker looks for. */
    static Library load(String name) throws IOException {
        // Java links a function at its first call, and would clear the error in doing so.
        call(DLERROR);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment handle = call(DLOPEN, arena.allocateFrom(name), LAZY_AND_GLOBAL);
            if (handle.address() == 0) {
                MemorySegment error = call(DLERROR);
                throw new IOException(
                        error.address() == 0
                                ? name + " cannot be opened"
                                : error.reinterpret(LONGEST_ERROR).getString(0));
            }
            return new Library(name, handle);
        }
    }

    /** The address of a function or of a variable. */
    MemorySegment find(String symbol) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment address = call(DLSYM, handle, arena.allocateFrom(symbol));
            if (address.address() == 0) {
                throw new IOException(name + " is not Open MPI's library: it has no " + symbol);
            }
            return address;
        }
    }

    private static MethodHandle ofSystem(String function, FunctionDescriptor signature) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(linker.defaultLookup().findOrThrow(function), signature);
    }

    private static MemorySegment call(MethodHandle function, Object... arguments) {
        try {
            return (MemorySegment) function.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** A native call declares that it throws anything, but only Java's own errors can come out of it. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException failure ? failure : new IllegalStateException(thrown);
    }
}
