package org.whitneypic.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whitneypic.benchmarks.speed.Targets.Verdict;

/** The command line of {@code benchmarks/speed}. The script names the product and a scratch folder in properties. */
public final class Speed {
    private static final String USAGE = """
            Usage: benchmarks/speed [--quick | --tiny] [--rounds=N] [--keep=FOLDER] [CASE...]
            Times the product on the named cases, or on all, and prints Markdown. Exits with 1 if a target is missed.
            WHITNEY may name an unpacked product's start script. The default is this checkout's product.

              --quick        one round of a fifth of the steps; a missed target does not fail it
              --tiny         the same on tiny meshes, only to see that all works
              --rounds=N     runs of each case, of which the fastest counts (default 3)
              --keep=FOLDER  leave the meshes, cases and results there, as for a profiler

            """;

    private Speed() {}

    public static void main(String[] arguments) throws InterruptedException {
        try {
            System.exit(run(arguments));
        } catch (IOException failure) {
            System.err.println("speed: " + failure);
            System.exit(1);
        }
    }

    private static int run(String[] arguments) throws IOException, InterruptedException {
        Effort effort = Effort.FULL;
        OptionalInt rounds = OptionalInt.empty();
        Path folder = Path.of(System.getProperty("whitney.work"));
        Set<Case> cases = EnumSet.noneOf(Case.class);
        for (String argument : arguments) {
            String value = argument.substring(argument.indexOf('=') + 1);
            switch (argument) {
                case "-h", "--help" -> {
                    System.out.print(usage());
                    return 0;
                }
                case "--quick" -> effort = Effort.QUICK;
                case "--tiny" -> effort = Effort.TINY;
                case String s
                when s.matches("--rounds=[1-9]\\d{0,2}") -> rounds = OptionalInt.of(Integer.parseInt(value));
                case String s when s.matches("--keep=.+") -> folder = Path.of(value);
                default -> {
                    List<Case> named = Stream.of(Case.values())
                            .filter(job -> job.toString().equals(argument))
                            .toList();
                    if (named.isEmpty()) {
                        System.err.print("speed: \"" + argument + "\" is no case or option.\n\n" + usage());
                        return 2;
                    }
                    cases.addAll(named);
                }
            }
        }
        effort = effort.inRounds(rounds.orElse(effort.rounds()));
        var bench = new Bench(System.getProperty("whitney.command"), Files.createDirectories(folder), effort);
        List<Verdict> verdicts = Targets.judge(cases.isEmpty() ? EnumSet.allOf(Case.class) : cases, bench);
        Report.print(bench, effort, verdicts);
        return effort.isFull() && !verdicts.stream().allMatch(Verdict::met) ? 1 : 0;
    }

    private static String usage() {
        return Stream.of(Case.values())
                .map(job -> String.format(Locale.ROOT, "  %-14s %s%n", job, job.description()))
                .collect(Collectors.joining("", USAGE, ""));
    }
}
