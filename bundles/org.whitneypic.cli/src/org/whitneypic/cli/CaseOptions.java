package org.whitneypic.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.RunOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code check} share: the case, and which of its runs is meant with which variables. */
final class CaseOptions {
    @Parameters(paramLabel = "CASE", description = "The case file, *.wpic.")
    Path file = Path.of("");

    @Option(
            names = "--run",
            paramLabel = "NAME",
            order = 1,
            description = "The case's run configuration. Default: its first.")
    @Nullable
    String run;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 2,
            converter = Arguments.Settings.class,
            description = "Give a variable of the case another number or formula. May be repeated.")
    List<Arguments.Setting> settings = new ArrayList<>();

    RunOptions with(OptionalLong steps, OptionalInt threads) {
        return new RunOptions(Optional.ofNullable(run), steps, threads, variables(settings));
    }

    /** The values that settings give; of two for one name the last counts. */
    static Map<String, Formula> variables(List<Arguments.Setting> settings) {
        Map<String, Formula> variables = new LinkedHashMap<>();
        settings.forEach(setting -> variables.put(setting.name(), setting.value()));
        return variables;
    }
}
