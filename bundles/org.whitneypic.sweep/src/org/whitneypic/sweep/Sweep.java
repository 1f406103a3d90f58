package org.whitneypic.sweep;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.RunOptions;

/**
 * A case, and the values to run it for: every combination of those of the variations.
 *
 * @param options what all points change about the case; the threads are the task's to choose
 * @param variations of which the first runs along the plot's axis, and changes fastest
 */
public record Sweep(Path caseFile, RunOptions options, List<Variation> variations, Analysis analysis) {
    /** The most points that a sweep may have. */
    public static final int MOST_POINTS = 10_000;

    /** The most variables that a sweep may vary. */
    public static final int MOST_NAMES = 32;

    public Sweep {
        variations = List.copyOf(variations);
    }

    /** Why this is no sweep, whatever the case holds. */
    public Optional<String> objection() {
        if (variations.isEmpty()) {
            return Optional.of("nothing is varied. Give a variable and its values, as with --vary voltage=100:500:5.");
        }
        if (variations.size() > MOST_NAMES) {
            return Optional.of("more than " + MOST_NAMES + " variables are varied. Vary fewer.");
        }
        Set<String> names = new HashSet<>(options.variables().keySet());
        long count = 1;
        for (Variation variation : variations) {
            if (!names.add(variation.name())) {
                return Optional.of("the variable " + Suggestions.quote(variation.name())
                        + " is given twice. Set it, or vary it once with all its values.");
            }
            Optional<String> twin = variation.caseTwin();
            if (twin.isPresent()) {
                return Optional.of("the value " + Suggestions.quote(twin.get())
                        + " differs from another only by letter case, which many file systems ignore in the names of"
                        + " the points' folders. Put it in parentheses.");
            }
            count = Math.min(count * variation.values().size(), MOST_POINTS + 1);
        }
        if (count > MOST_POINTS) {
            String product = variations.stream()
                    .map(each -> Integer.toString(each.values().size()))
                    .collect(Collectors.joining(" × "));
            return Optional.of(product + " points are more than the " + MOST_POINTS
                    + " that a sweep may have. Take fewer values, or split the sweep.");
        }
        return Optional.empty();
    }

    /** The points in order; none if there is an {@link #objection}. */
    public List<Point> points() {
        if (objection().isPresent()) {
            return List.of();
        }
        int count = variations.stream().mapToInt(each -> each.values().size()).reduce(1, Math::multiplyExact);
        return IntStream.range(0, count).mapToObj(this::point).toList();
    }

    private Point point(int index) {
        Map<String, Formula> values = new LinkedHashMap<>();
        int rest = index;
        for (Variation variation : variations) {
            values.put(
                    variation.name(),
                    variation.values().get(rest % variation.values().size()));
            rest /= variation.values().size();
        }
        return new Point(index + 1, values);
    }

    /** The options of one point's run. */
    RunOptions optionsOf(Point point, OptionalInt threads) {
        Map<String, Formula> variables = new LinkedHashMap<>(options.variables());
        variables.putAll(point.values());
        return new RunOptions(options.run(), options.steps(), threads, variables);
    }
}
