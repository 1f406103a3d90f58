package org.whitneypic.simulation.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.OperationCanceledException;

/** Runs Gmsh, with no shell in between, and leaves no process behind. */
final class GmshProcess {

    private static final long POLL_MILLIS = 50;
    private static final Pattern LAUNCHER_VARIABLE = Pattern.compile("(OMPI|PMIX?|SLURM)_.*");

    private GmshProcess() {}

    /**
     * Waits for a command's exit code.
     *
     * @param scratch an empty folder that stands for Gmsh's home, so that options saved from its window do not count
     * @throws OperationCanceledException if cancelled, once the process has ended
     */
    static int run(List<String> command, Path folder, Path scratch, Path log, BooleanSupplier cancelled)
            throws IOException {
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("GMSH_HOME", scratch.toString());
        // A Gmsh that is built with MPI would take itself for one of the run's ranks.
        builder.environment().keySet().removeIf(LAUNCHER_VARIABLE.asMatchPredicate());
        Process process = builder.start();
        var onExit = new Thread(() -> end(process));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (cancelled.getAsBoolean()) {
                    throw new OperationCanceledException();
                }
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OperationCanceledException();
        } finally {
            end(process);
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException exiting) {
                // The hook is running already.
            }
        }
    }

    private static void end(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> started = process.descendants().toList();
            process.destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }
}
