package org.whitneypic.benchmarks.speed;

import static org.whitneypic.benchmarks.Table.number;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.whitneypic.benchmarks.Table;
import org.whitneypic.benchmarks.speed.Targets.Verdict;

/** Prints what was measured, in Markdown. */
final class Report {
    private Report() {}

    static void print(Bench bench, Effort effort, List<Verdict> verdicts) {
        DoubleSummaryStatistics baseline = bench.baseline();
        System.out.printf(
                Locale.ROOT,
                "Times are in ns a particle-step, %s. The baseline took %.2f ns (%.2f at its slowest).%n%n",
                effort.rounds() == 1 ? "from one run" : "from the fastest of " + effort.rounds() + " runs",
                baseline.getMin(),
                baseline.getMax());
        if (!effort.isFull()) {
            System.out.printf(
                    Locale.ROOT, "These runs are short, so compiling weighs more than the targets allow for.%n%n");
        }
        printCosts(bench, effort);
        var table = new Table("case", "target", "found", "verdict");
        for (Verdict verdict : verdicts) {
            table.add(verdict.cases(), verdict.target(), verdict.found(), verdict.met() ? "met" : "**missed**");
        }
        table.print();
    }

    private static void printCosts(Bench bench, Effort effort) {
        var table = new Table(
                "case",
                "mesh",
                "particles",
                "steps",
                "whole loop",
                "in baselines",
                "field solve",
                "push and scatter",
                "crossers",
                "binning",
                "diagnostics",
                "rest");
        bench.runs().forEach((job, run) -> {
            if (job.steps(effort) > 0) {
                table.add(
                        job.toString(),
                        job.plasma(effort).box().toString(),
                        number(run.particles(), 0),
                        number(job.steps(effort), 0),
                        number(run.cost(), 2),
                        number(run.cost() / bench.baseline().getMin(), 2),
                        number(run.costOf("fields"), 2),
                        number(run.costOf("push"), 2),
                        number(run.costOf("crossers"), 2),
                        number(run.costOf("binning"), 2),
                        number(run.costOf("diagnostics"), 2),
                        number(run.cost() - run.costOf("fields", "push", "crossers", "binning", "diagnostics"), 2));
            }
        });
        table.print();
    }
}
