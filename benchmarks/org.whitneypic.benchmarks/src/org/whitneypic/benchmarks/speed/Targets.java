package org.whitneypic.benchmarks.speed;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whitneypic.benchmarks.Table;

/** What each case must show. */
final class Targets {
    private static final int SMALL_HEAP_MB = 512;
    private static final int BAD_INPUT = 2;
    private static final Pattern AMOUNT = Pattern.compile("needs about [\\d.]+ [MGTP]B");

    /** A target, and how it came out. */
    record Verdict(String cases, String target, String found, boolean met) {}

    private final Bench bench;

    /** They are judged once all has run, when the baseline is known. */
    private final List<Supplier<Verdict>> verdicts = new ArrayList<>();

    private Targets(Bench bench) {
        this.bench = bench;
    }

    /** Runs some cases, and those that they are compared with. */
    static List<Verdict> judge(Collection<Case> cases, Bench bench) throws IOException, InterruptedException {
        var targets = new Targets(bench);
        for (Case job : cases) {
            targets.add(job);
        }
        targets.addResidual("Gauss' law", "worst_gauss_residual", 1e-12);
        targets.addResidual("the energy balance", "worst_energy_residual", 1e-11);
        return targets.verdicts.stream().map(Supplier::get).toList();
    }

    private void add(Case job) throws IOException, InterruptedException {
        switch (job) {
            case WARM -> addInBaselines(job, 1.1);
            case HOT -> addInBaselines(job, 1.5);
            case TETRAHEDRA -> addInBaselines(job, 4);
            case THREADS -> addAgainst(job, Case.HOT, 0.6);
            case RANKS -> addAgainst(job, Case.WARM, 0.65);
            case LARGE -> {
                addAgainst(job, Case.WARM, 1.4);
                add(job, "peak bytes a particle", bench.run(job).bytesPerParticle(), 200);
            }
            case BEAM, SPARSE, MIRROR, WAVE -> {
                double uniform = bench.run(Case.WARM).particleCost();
                add(job, "particle phases over warm's", bench.run(job).particleCost() / uniform, 3);
            }
            case SETUP -> add(job, "seconds outside the loop", bench.run(job).setupSeconds(), 60);
            case REFUSAL -> addRefusal(job);
        }
    }

    private void addInBaselines(Case job, double most) throws IOException, InterruptedException {
        double cost = bench.run(job).cost();
        verdicts.add(() -> atMost(job, "baselines", cost / bench.baseline().getMin(), most));
    }

    private void addAgainst(Case job, Case other, double most) throws IOException, InterruptedException {
        double reference = bench.run(other).cost();
        add(job, "cost over " + other + "'s", bench.run(job).cost() / reference, most);
    }

    private void add(Case job, String what, double found, double most) {
        verdicts.add(() -> atMost(job, what, found, most));
    }

    private static Verdict atMost(Case job, String what, double found, double most) {
        boolean fine = most < 10;
        int decimals = BigDecimal.valueOf(most).stripTrailingZeros().scale();
        return new Verdict(
                job.toString(),
                what + ", at most " + Table.number(most, fine ? Math.max(1, decimals) : 0),
                Table.number(found, fine ? 2 : 0),
                found <= most);
    }

    private void addRefusal(Case job) throws IOException, InterruptedException {
        Exit exit = bench.attempt(job, SMALL_HEAP_MB);
        Matcher amount = AMOUNT.matcher(exit.said());
        boolean met = exit.code() == BAD_INPUT && amount.find() && Files.notExists(bench.results(job));
        if (!met) {
            System.err.print(exit.said());
        }
        String found = met
                ? "\"" + amount.group() + "\", after " + Table.number(exit.seconds(), 1) + " s"
                : "exit code " + exit.code();
        String target = "refused with " + SMALL_HEAP_MB + " MB before it starts, with the amount";
        verdicts.add(() -> new Verdict(job.toString(), target, found, met));
    }

    /** Speed counts only if the runs are exact. */
    private void addResidual(String law, String key, double most) {
        var found = bench.runs().values().stream()
                .filter(run -> run.number("steps") > 0)
                .collect(Collectors.summarizingDouble(run -> run.number(key)));
        if (found.getCount() > 0) {
            verdicts.add(() -> new Verdict(
                    "all",
                    String.format(Locale.ROOT, "residual of %s, at most %.0e", law, most),
                    String.format(Locale.ROOT, "%.0e", found.getMax()),
                    found.getMax() <= most));
        }
    }
}
