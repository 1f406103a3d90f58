package org.whitneypic.benchmarks.speed;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.benchmarks.Box;

/** Writes cases into a folder, has the product run them, and keeps the fastest run of each. */
final class Bench {
    /** Ranks on this machine, which talk through shared memory. */
    private static final String MPIRUN = "mpirun --allow-run-as-root --oversubscribe --bind-to none"
            + " --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo -np ";

    private final String whitney;
    private final Path folder;
    private final Effort effort;
    private final Baseline loop = new Baseline();
    private final DoubleSummaryStatistics baseline = new DoubleSummaryStatistics();
    private final Map<Case, Run> runs = new EnumMap<>(Case.class);

    Bench(String whitney, Path folder, Effort effort) {
        this.whitney = whitney;
        this.folder = folder;
        this.effort = effort;
        baseline.accept(loop.measure());
    }

    /** Runs a case, unless that has been done. */
    Run run(Case job) throws IOException, InterruptedException {
        Run best = runs.get(job);
        if (best != null) {
            return best;
        }
        ProcessBuilder command = command(job);
        best = runOnce(job, command);
        for (int round = 1; round < effort.rounds() && job.steps(effort) > 0; round++) {
            Run next = runOnce(job, command);
            best = next.cost() < best.cost() ? next : best;
        }
        runs.put(job, best);
        if (effort.isFull()) {
            baseline.accept(loop.measure());
        }
        return best;
    }

    private Run runOnce(Case job, ProcessBuilder command) throws IOException, InterruptedException {
        Exit exit = start(job, command);
        if (exit.code() != 0) {
            throw new IOException("the case " + job + " ended with code " + exit.code() + ":\n" + exit.said());
        }
        String summary = Files.readString(results(job).resolve("summary.json"));
        return new Run(exit, JsonParser.parseString(summary).getAsJsonObject());
    }

    /** Starts a case with a heap of a given size, however that ends. */
    Exit attempt(Case job, int megabytes) throws IOException, InterruptedException {
        ProcessBuilder command = command(job);
        command.environment().merge("JAVA_TOOL_OPTIONS", "-Xmx" + megabytes + "m", (old, ours) -> old + " " + ours);
        return start(job, command);
    }

    private Exit start(Case job, ProcessBuilder command) throws IOException, InterruptedException {
        System.err.print(job + ": ");
        Exit exit = Exit.of(command, folder.resolve("log"));
        System.err.println(Math.round(exit.seconds()) + " s");
        return exit;
    }

    /** Writes a case's files, and gives the command that runs it. */
    private ProcessBuilder command(Case job) throws IOException {
        Plasma plasma = job.plasma(effort);
        Box box = plasma.box();
        String mesh = "box-" + box.dimension() + "-" + box.divisions() + ".msh";
        if (Files.notExists(folder.resolve(mesh))) {
            ShuffledMesh.write(box.mesh(), folder.resolve(mesh));
        }
        Path file = Files.writeString(folder.resolve(job + ".wpic"), plasma.asCase(mesh, job.steps(effort)));
        List<String> words = new ArrayList<>();
        if (job.ranks() > 1) {
            words.addAll(List.of((MPIRUN + job.ranks()).split(" ")));
        }
        words.addAll(List.of(
                whitney, "run", file.toString(), "--threads=" + job.threads(), "--out=" + results(job), "--overwrite"));
        return new ProcessBuilder(words);
    }

    Path results(Case job) {
        return folder.resolve(job.toString());
    }

    /** The baseline's measurements so far, in ns a particle-step. As for a case, the fastest counts. */
    DoubleSummaryStatistics baseline() {
        return baseline;
    }

    Map<Case, Run> runs() {
        return Collections.unmodifiableMap(runs);
    }
}
