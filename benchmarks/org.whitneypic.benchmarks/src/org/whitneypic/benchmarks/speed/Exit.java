package org.whitneypic.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/**
 * How a process ended.
 *
 * @param said its standard output and error
 * @param seconds its wall time
 * @param peakBytes the most memory that it had resident, where the system tells
 */
record Exit(int code, String said, double seconds, OptionalLong peakBytes) {
    private static final long POLL_MILLIS = 100;

    /** Starts a process, and waits for it. */
    static Exit of(ProcessBuilder command, Path log) throws IOException, InterruptedException {
        long began = System.nanoTime();
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        var stopper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stopper);
        OptionalLong peak = OptionalLong.empty();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            OptionalLong now = peakOf(process);
            peak = now.isPresent() ? now : peak;
        }
        Runtime.getRuntime().removeShutdownHook(stopper);
        return new Exit(process.exitValue(), Files.readString(log), (System.nanoTime() - began) / 1e9, peak);
    }

    private static OptionalLong peakOf(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .findAny();
        } catch (IOException endedOrNotLinux) {
            return OptionalLong.empty();
        }
    }
}
