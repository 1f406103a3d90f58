package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.simulation.RunOptions;

/**
 * What a launch can choose or change in a case.
 *
 * @param runs the steps of each run, by its name, in the file's order
 * @param variables the formula of each variable, by its name, in the file's order
 * @param columns of the diagnostics, as far as the case's text tells them: without those of emitting sources
 */
record CaseOutline(Map<String, String> runs, Map<String, String> variables, List<String> columns) {
    static final CaseOutline EMPTY = new CaseOutline(Map.of(), Map.of(), List.of());

    static CaseOutline read(Path file) throws InputException {
        Case root = CaseFile.load(file).root();
        Map<String, String> runs = new LinkedHashMap<>();
        root.getRuns().forEach(run -> runs.putIfAbsent(text(run.getName()), text(run.getSteps())));
        Map<String, String> variables = new LinkedHashMap<>();
        root.getVariables().forEach(each -> variables.putIfAbsent(text(each.getName()), text(each.getValue())));
        return new CaseOutline(runs, variables, columns(root));
    }

    private static List<String> columns(Case root) {
        List<String> columns = new ArrayList<>();
        root.getBoundaries()
                .forEach(wall ->
                        List.of(".charge", ".energy").forEach(end -> columns.add(text(wall.getGroup()) + end)));
        root.getSpecies().forEach(species -> columns.add(text(species.getName()) + ".count"));
        columns.addAll(List.of("kinetic_energy", "electric_energy", "magnetic_energy"));
        root.getProbes()
                .forEach(probe -> Stream.of("ex", "ey", "ez", "bx", "by", "bz")
                        .forEach(part -> columns.add(text(probe.getName()) + "." + part)));
        columns.addAll(List.of("gauss_residual", "energy_residual", "magnetic_residual", "time", "step"));
        return columns;
    }

    /** Why no run of this case can have the column. Those of sources and walls are checked at the launch. */
    Optional<String> objectionToColumn(String name) {
        return columns.contains(name)
                        || Stream.of(".emitted", ".charge", ".energy").anyMatch(name::endsWith)
                ? Optional.empty()
                : Optional.of("Results: the diagnostics have no column " + Suggestions.quote(name) + ". "
                        + Suggestions.remedy(name, columns));
    }

    private static String text(@Nullable Object value) {
        return Objects.toString(value, "");
    }

    /** The steps of a run; of the first, if the name is empty. */
    String steps(String run) {
        return run.isEmpty() ? runs.values().stream().findFirst().orElse("") : runs.getOrDefault(run, "");
    }

    /** Why the options do not fit this case, if they do not. */
    Optional<String> objection(RunOptions options) {
        Optional<String> unknownRun = options.run().filter(name -> !runs.containsKey(name));
        if (unknownRun.isPresent()) {
            return unknownRun.map(name -> "Run: the case has no run named " + Suggestions.quote(name) + ". "
                    + Suggestions.remedy(name, List.copyOf(runs.keySet())));
        }
        Map<String, Formula> formulas = new LinkedHashMap<>();
        variables.forEach((name, value) -> formulas.put(name, Formula.of(value)));
        formulas.putAll(options.variables());
        Scope scope = Scope.of(formulas);
        for (Map.Entry<String, Formula> override : options.variables().entrySet()) {
            String subject = "Variable " + Suggestions.quote(override.getKey()) + ": ";
            if (!variables.containsKey(override.getKey())) {
                return Optional.of(subject + "the case has no such variable. Clear its value.");
            }
            try {
                scope.checkVariable(override.getKey());
            } catch (FormulaException e) {
                return Optional.of(subject + e.getMessage());
            }
        }
        return Optional.empty();
    }
}
