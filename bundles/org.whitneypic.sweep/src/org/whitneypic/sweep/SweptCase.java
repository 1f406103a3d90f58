package org.whitneypic.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.Variable;
import org.whitneypic.results.KeptCase;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.simulation.RunOptions;

/** A sweep's case as it was when the job began. Any thread may ask it for a copy of its own. */
final class SweptCase {
    private record Version(Path file, FileTime modified, long size) {}

    private final Sweep sweep;
    private final CaseFile original;
    private final String text;
    private final Map<Version, String> hashes = new ConcurrentHashMap<>();

    SweptCase(Sweep sweep) throws InputException {
        this.sweep = sweep;
        original = CaseFile.load(sweep.caseFile());
        text = original.text();
    }

    /** Refuses a variation of a variable that the case does not have. */
    void checkNames() throws InputException {
        List<String> names = original.root().getVariables().stream()
                .map(Variable::getName)
                .filter(Objects::nonNull)
                .toList();
        for (Variation variation : sweep.variations()) {
            if (!names.contains(variation.name())) {
                throw new InputException(
                        Place.of(sweep.caseFile()),
                        "the case has no variable " + Suggestions.quote(variation.name()) + " to vary. "
                                + Suggestions.remedy(variation.name(), names));
            }
        }
    }

    synchronized CaseFile copy() throws InputException {
        return original.withText(text);
    }

    /** The case with a point's values in it, and only the sweep's run. */
    CaseFile at(Point point) throws InputException {
        CaseFile copy = copy();
        RunOptions options = sweep.optionsOf(point, OptionalInt.empty());
        for (Variable variable : copy.root().getVariables()) {
            variable.setValue(options.variables().getOrDefault(variable.getName(), variable.getValue()));
        }
        List<RunConfiguration> chosen = copy.root().getRuns().stream()
                .filter(run -> options.run().isEmpty() || options.run().get().equals(run.getName()))
                .limit(1)
                .toList();
        copy.root().getRuns().retainAll(chosen);
        options.steps().ifPresent(steps -> chosen.forEach(run -> run.setSteps(Formula.of(Long.toString(steps)))));
        return copy;
    }

    /** The steps of a case from {@link #at}, or −1 if it gives none. */
    static long steps(Case root) {
        try {
            Formula steps =
                    root.getRuns().isEmpty() ? null : root.getRuns().getFirst().getSteps();
            return steps == null ? -1 : Cases.scope(root, Map.of()).integer(steps);
        } catch (FormulaException e) {
            return -1;
        }
    }

    /** Whether two cases differ in no more than comments, layout and steps. Both lose their steps. */
    static boolean same(Case one, Case other) {
        Stream.of(one, other).flatMap(root -> root.getRuns().stream()).forEach(run -> run.setSteps(null));
        return EcoreUtil.equals(one, other);
    }

    /** A mesh or table that a run has read, and that is now another or gone. */
    Optional<String> changedInput(RunOrigin origin) {
        // The case is an input too. It comes first unless a tool has sorted the summary, and may have been renamed.
        String name = String.valueOf(sweep.caseFile().getFileName());
        boolean named = origin.inputHashes().containsKey(name);
        return origin.inputHashes().entrySet().stream()
                .skip(named ? 0 : 1)
                .filter(input -> !input.getKey().equals(name))
                .filter(input -> !hash(input.getKey()).equals(Optional.of(input.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Optional<String> hash(String pathInCase) {
        try {
            return Optional.of(original.resolve(pathInCase))
                    .filter(Files::isRegularFile)
                    .flatMap(this::hash);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Optional<String> hash(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            var version = new Version(file, Files.getLastModifiedTime(file), Files.size(file));
            if (!hashes.containsKey(version)) {
                hashes.put(version, KeptCase.hash(in));
            }
            return Optional.ofNullable(hashes.get(version));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Those of a point's values that are plain numbers. */
    synchronized Map<String, Double> numbers(Point point) {
        return numbers(
                point,
                Cases.scope(
                        original.root(),
                        sweep.optionsOf(point, OptionalInt.empty()).variables()));
    }

    static Map<String, Double> numbers(Point point, Scope scope) {
        Map<String, Double> numbers = new HashMap<>();
        point.values().forEach((name, value) -> number(value, scope).ifPresent(found -> numbers.put(name, found)));
        return numbers;
    }

    private static OptionalDouble number(Formula formula, Scope scope) {
        try {
            return OptionalDouble.of(scope.number(formula));
        } catch (FormulaException noPlainNumber) {
            return OptionalDouble.empty();
        }
    }
}
