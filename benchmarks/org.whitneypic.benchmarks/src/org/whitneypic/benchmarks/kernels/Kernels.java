package org.whitneypic.benchmarks.kernels;

import static org.whitneypic.benchmarks.Table.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.whitneypic.benchmarks.Table;

/** The command line of {@code benchmarks/kernels}. */
public final class Kernels {
    private static final String USAGE = """
            Usage: benchmarks/kernels [--boxing] [JMH OPTION...]
            Times the particle and field steps with JMH, and prints Markdown. Exits with 1 if vectors are boxed.
            WHITNEY may name an unpacked product's start script. The default is this checkout's product.

              --boxing  do so with the widest vectors, with AVX2 and at 128 bits

            JMH's options include:
              -p workload=PARTICLES_2D,PARTICLES_3D,FIELDS_2D,FIELDS_3D
              -wi N, -i N, -f N    seconds of warm-up (5), seconds of measurement (5), and JVMs (1)
              -jvmArgsAppend FLAG  an option for those JVMs
            """;

    /** A boxed vector shows in every step, and a bin that grows only in a few of a hundred. */
    private static final double MOST_THAT_ALLOCATE = 0.1;

    /** With the product's options, and its collector, whose barriers are part of the compiled code. */
    private static final List<String> JVM_OPTIONS = List.of(
            "@" + System.getProperty("whitney.options"), "--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC");

    /** A limit on the vectors that C2 may use. */
    private record Width(String name, List<String> options) {}

    private Kernels() {}

    public static void main(String[] arguments) {
        List<String> rest = new ArrayList<>(List.of(arguments));
        if (rest.contains("-h") || rest.contains("--help")) {
            System.out.print(USAGE);
            return;
        }
        List<Width> widths = widths(rest.remove("--boxing"));
        try {
            System.exit(measure(widths, new CommandLineOptions(rest.toArray(String[]::new))) ? 0 : 1);
        } catch (CommandLineOptionException wrong) {
            System.err.print("kernels: " + wrong.getMessage() + "\n\n" + USAGE);
            System.exit(2);
        } catch (RunnerException failure) {
            System.err.println("kernels: " + failure);
            System.exit(1);
        }
    }

    private static List<Width> widths(boolean all) {
        List<Width> widths = new ArrayList<>(List.of(new Width("widest", List.of())));
        if (all) {
            if (List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
                widths.add(new Width("AVX2", List.of("-XX:UseAVX=2")));
            }
            widths.add(new Width("128 bits", List.of("-XX:MaxVectorSize=16")));
        }
        return widths;
    }

    /** Prints the table, and returns whether nothing is boxed. */
    private static boolean measure(List<Width> widths, Options given) throws RunnerException {
        var table = new Table(
                "step", "vectors", "ms a step", "kernel, ns a particle or cell", "steps that allocate", "boxing");
        var progress = OutputFormatFactory.createFormatInstance(
                System.err, given.verbosity().orElse(VerboseMode.NORMAL));
        boolean clean = true;
        for (Width width : widths) {
            Options options = new OptionsBuilder()
                    .parent(given)
                    .jvmArgs(Stream.concat(JVM_OPTIONS.stream(), width.options().stream())
                            .toArray(String[]::new))
                    .shouldFailOnError(true)
                    .build();
            for (RunResult run : new Runner(options, progress).run()) {
                clean &= addRow(table, width, run);
            }
        }
        table.print();
        return clean;
    }

    private static boolean addRow(Table table, Width width, RunResult run) {
        Result<?> step = run.getPrimaryResult();
        double deviation = step.getStatistics().getStandardDeviation();
        double seconds = secondary(run, "kernelSeconds").getScore();
        double allocating = secondary(run, "stepsThatAllocate").getScore()
                / secondary(run, "steps").getScore();
        boolean clean = allocating <= MOST_THAT_ALLOCATE;
        table.add(
                Workload.valueOf(run.getParams().getParam("workload")).description(),
                width.name(),
                number(step.getScore(), 2) + (Double.isNaN(deviation) ? "" : " ± " + number(deviation, 2)),
                number(1e9 * seconds / secondary(run, "items").getScore(), 1),
                number(100 * allocating, 1) + "%",
                clean ? "none" : "**found**");
        return clean;
    }

    private static Result<?> secondary(RunResult run, String name) {
        Result<?> result = run.getSecondaryResults().get(name);
        if (result == null) {
            throw new IllegalStateException("JMH did not report " + name);
        }
        return result;
    }
}
