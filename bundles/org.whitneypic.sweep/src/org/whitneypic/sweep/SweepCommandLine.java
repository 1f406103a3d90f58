package org.whitneypic.sweep;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.whitneypic.simulation.ShellCommand;
import org.whitneypic.simulation.catalog.AddedPlugins;

/** Writes sweeps as command lines that can be pasted into a POSIX shell. */
public final class SweepCommandLine {
    private SweepCommandLine() {}

    /** The command that carries out this task, from any folder, with the plug-ins that this process was given. */
    public static String of(Sweep sweep, SweepFolder folder, SweepTask task) {
        List<String> words = new ArrayList<>(List.of("whitney", "sweep"));
        if (task instanceof SweepTask.One) {
            words.add(folder.path().toAbsolutePath().toString());
        } else {
            words.add(sweep.caseFile().toAbsolutePath().toString());
            describe(sweep, words);
            add("--out", folder.path().toAbsolutePath(), words);
        }
        switch (task) {
            case SweepTask.Run run -> share(run.jobs(), run.threads(), run.overwrite(), words);
            case SweepTask.Script script -> {
                words.add("--slurm");
                share(script.jobs(), script.threads(), script.overwrite(), words);
            }
            case SweepTask.Collect _ -> words.add("--collect");
            case SweepTask.One one -> {
                add("--point", one.number(), words);
                share(OptionalInt.empty(), one.threads(), false, words);
            }
        }
        return line(words) + plugins();
    }

    /** The command that goes on with a stored sweep. */
    static String of(SweepFolder folder) {
        return "whitney sweep " + argument(folder.path()) + plugins();
    }

    /** A path as one word that passes for no option. */
    static String argument(Path path) {
        return ShellCommand.quoted(path.toString().replaceFirst("^[-@]", "./$0"));
    }

    /** The options for this process's plug-ins, each behind a blank. */
    static String plugins() {
        return AddedPlugins.namedFolders().stream()
                .map(each -> " --plugins " + ShellCommand.quoted(each))
                .collect(Collectors.joining());
    }

    private static void describe(Sweep sweep, List<String> words) {
        Analysis analysis = sweep.analysis();
        sweep.variations().forEach(variation -> add("--vary", variation.written(), words));
        analysis.results().forEach(result -> add("--result", result.text(), words));
        if (analysis.tail() != Analysis.DEFAULT.tail()) {
            add("--tail", BigDecimal.valueOf(analysis.tail()).toPlainString(), words);
        }
        if (analysis.axes() != Analysis.DEFAULT.axes()) {
            add("--axes", analysis.axes().word(), words);
        }
        sweep.options().run().ifPresent(run -> add("--run", run, words));
        sweep.options().steps().ifPresent(steps -> add("--steps", steps, words));
        sweep.options().variables().forEach((name, value) -> add("--set", name + "=" + value.text(), words));
    }

    private static void share(OptionalInt jobs, OptionalInt threads, boolean overwrite, List<String> words) {
        jobs.ifPresent(count -> add("--jobs", count, words));
        threads.ifPresent(count -> add("--threads", count, words));
        if (overwrite) {
            words.add("--overwrite");
        }
    }

    private static void add(String option, Object value, List<String> words) {
        words.addAll(ShellCommand.option(option, value.toString()));
    }

    private static String line(List<String> words) {
        return words.stream().map(ShellCommand::quoted).collect(Collectors.joining(" "));
    }
}
