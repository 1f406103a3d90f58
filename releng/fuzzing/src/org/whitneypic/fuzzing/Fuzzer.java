package org.whitneypic.fuzzing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Feeds a reader damaged copies of valid files. Each must be read or clearly refused, within caps on memory and time.
 *
 * <p>The system property {@code whitney.fuzz} multiplies the number of inputs, and {@code whitney.fuzz.seed} chooses
 * others. The first input of each kind of finding is kept in {@code target/fuzz/}.
 */
public final class Fuzzer {
    /** The reader under test. */
    @FunctionalInterface
    public interface Reader {
        /** Returns if the input gave a sound result, and throws otherwise. */
        void read(byte[] input) throws Exception;
    }

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    /** Processor time, which a busy machine does not stretch. */
    private static final Duration SLOW = Duration.ofSeconds(2);

    private static final Duration HUNG = Duration.ofSeconds(20);

    private final String name;
    private final Predicate<Throwable> clearRefusal;
    private final Map<String, String> findings = new LinkedHashMap<>();
    private long baseBytes = 8 << 20;
    private long bytesPerByte = 500;
    private int refused;

    /** Makes a fuzzer that takes every exception for a finding, except those that are a clear refusal. */
    public Fuzzer(String name, Predicate<Throwable> clearRefusal) {
        this.name = name;
        this.clearRefusal = clearRefusal;
    }

    /** Sets what a reading may allocate, garbage included: a fixed amount, and so much for each byte of input. */
    public Fuzzer allocating(long base, long perByte) {
        baseBytes = base;
        bytesPerByte = perByte;
        return this;
    }

    /** Tries so many damaged copies of the valid files, and fails with one line for each kind of finding. */
    public void run(List<byte[]> valid, int inputs, Reader reader) {
        valid.forEach(file -> requireValid(file, reader));
        int total = inputs * Integer.getInteger("whitney.fuzz", 1);
        SplittableRandom random = new SplittableRandom(31 * Long.getLong("whitney.fuzz.seed", 0) + name.hashCode());
        ExecutorService worker =
                Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());
        int tried = 0;
        try {
            Thread thread = worker.submit(Thread::currentThread).get();
            for (; tried < total; tried++) {
                byte[] input = Mutator.mutate(valid.get(tried % valid.size()), random.split());
                try {
                    worker.submit(() -> attempt(input, reader)).get(HUNG.toSeconds(), TimeUnit.SECONDS);
                } catch (TimeoutException e) {
                    found("hangs", "in " + frames(thread.getStackTrace(), 4), input);
                    break;
                }
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(name, e);
        } finally {
            worker.shutdownNow();
        }
        System.out.println(name + ": " + tried + " inputs, " + refused + " refused, " + findings.size() + " findings");
        if (!findings.isEmpty()) {
            throw new AssertionError(name + "\n" + String.join("\n", findings.values()));
        }
    }

    /** Also loads the reader's classes, which would count against the first input. */
    private void requireValid(byte[] file, Reader reader) {
        try {
            reader.read(file);
        } catch (Exception e) {
            throw new AssertionError(name + ": an undamaged file is not read", e);
        }
    }

    private void attempt(byte[] input, Reader reader) {
        long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
        long timeBefore = THREADS.getCurrentThreadCpuTime();
        Optional<Throwable> failure = failure(input, reader);
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
        Duration taken = Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - timeBefore);
        String end = failure.map(e -> frames(e.getStackTrace(), 3)).orElse("a result");
        if (failure.filter(clearRefusal).isPresent()) {
            refused++;
        } else {
            failure.ifPresent(e -> found(e.getClass().getSimpleName() + " at " + end, shortened(e), input));
        }
        if (allocated > baseBytes + bytesPerByte * input.length) {
            found("allocates before " + end, allocated + " bytes for an input of " + input.length, input);
        }
        if (taken.compareTo(SLOW) > 0) {
            found("is slow before " + end, taken.toMillis() + " ms for an input of " + input.length, input);
        }
    }

    private static Optional<Throwable> failure(byte[] input, Reader reader) {
        try {
            reader.read(input);
            return Optional.empty();
        } catch (Exception | VirtualMachineError | AssertionError e) {
            return Optional.of(e);
        }
    }

    private void found(String kind, String detail, byte[] input) {
        if (!findings.containsKey(kind)) {
            Path kept = Path.of("target", "fuzz", name.replaceAll("[^\\w.]+", "-") + "-" + findings.size());
            try {
                Files.createDirectories(kept.getParent());
                Files.write(kept, input);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            findings.put(kind, kept + ": " + kind + ": " + detail);
        }
    }

    private static String shortened(Throwable failure) {
        String message = String.valueOf(failure.getMessage()).replaceAll("\\p{Cntrl}", "?");
        return message.substring(0, Math.min(message.length(), 240));
    }

    private static String frames(StackTraceElement[] stack, int most) {
        return Arrays.stream(stack)
                .filter(frame -> frame.getClassName().startsWith("org.whitneypic."))
                .limit(most)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .collect(Collectors.joining(" < "));
    }
}
