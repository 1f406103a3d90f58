package org.whitneypic.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.whitneypic.simulation.ShellCommand;

/**
 * A job array with a task for each point that is left. A task reads its values from the sweep's folder, so the only
 * texts of a user in here are quoted paths, below the lines that Slurm reads.
 *
 * @param numbers of the points, rising
 * @param bytes about what a point needs
 */
record SlurmScript(Sweep sweep, SweepFolder folder, SweepTask.Script task, List<Integer> numbers, long bytes) {
    /** The highest index that Slurm takes unless its MaxArraySize has been raised. */
    private static final int USUAL_HIGHEST_INDEX = 1000;

    /** For the JVM itself. Twice a point's estimate is added, since points differ and grow. */
    private static final long BASE_MEGABYTES = 1024;

    String text() {
        String name = SweepFolder.stem(sweep.caseFile()).replaceAll("[^A-Za-z0-9_.-]", "_");
        String throttle = task.jobs().isPresent() ? "%" + task.jobs().getAsInt() : "";
        int threads = task.threads().orElse(1);
        return String.join(
                "\n",
                "#!/bin/sh",
                "# Runs one point of a Whitney sweep in each task. Options given to sbatch count over these.",
                "#SBATCH --job-name=" + name,
                "#SBATCH --array=" + ranges(numbers) + throttle,
                "#SBATCH --ntasks=1",
                "#SBATCH --cpus-per-task=" + threads,
                "#SBATCH --mem=" + (BASE_MEGABYTES + 2 * Math.ceilDiv(bytes, 1L << 20)) + "M",
                "#SBATCH --output=%x-%A_%a.out",
                "# A point that nears the time limit stops with a checkpoint.",
                "#SBATCH --signal=B:TERM@60",
                "set -eu",
                "",
                "whitney=" + ShellCommand.quoted(program()),
                "sweep=" + ShellCommand.quoted(folder.path().toAbsolutePath().toString()),
                "",
                "exec \"${WHITNEY:-$whitney}\" sweep \"$sweep\" \\",
                "    --point \"${SLURM_ARRAY_TASK_ID:?is not set. Submit this script with sbatch.}\" \\",
                "    --threads \"${SLURM_CPUS_PER_TASK:-" + threads + "}\"" + SweepCommandLine.plugins(),
                "");
    }

    /** What to do with the script. */
    List<String> advice() {
        List<String> lines = new ArrayList<>(List.of(
                "Wrote a job array for " + numbers.size() + " of "
                        + SweepReport.points(sweep.points().size()) + ".",
                "Submit it, with your partition and time limit: sbatch " + SweepCommandLine.argument(folder.script()),
                "Then collect the results with: " + SweepCommandLine.of(folder) + " --collect"));
        if (numbers.getLast() > USUAL_HIGHEST_INDEX) {
            lines.add("It needs a MaxArraySize above " + numbers.getLast() + "; see scontrol show config.");
        }
        return lines;
    }

    /** As in "1-3,7". */
    static String ranges(List<Integer> rising) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < rising.size(); i++) {
            if (i + 1 == rising.size() || rising.get(i + 1) != rising.get(i) + 1) {
                ranges.add(rising.get(start) + (i > start ? "-" + rising.get(i) : ""));
                start = i + 1;
            }
        }
        return String.join(",", ranges);
    }

    /** A checkout's own script comes before that of its product, which the next build replaces. */
    private static String program() {
        return Stream.of(System.getenv("WHITNEY_LIBRARY"), System.getProperty("whitney.home"))
                .filter(home -> home != null && !home.isEmpty())
                .map(home -> Path.of(home, "whitney").toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toString)
                .findFirst()
                .orElse("whitney");
    }
}
