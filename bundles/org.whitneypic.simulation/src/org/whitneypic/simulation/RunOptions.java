package org.whitneypic.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.whitneypic.model.formula.Formula;

/**
 * What a launch changes about a case.
 *
 * @param run the name of the run configuration; else the first
 * @param steps instead of the run configuration's
 * @param threads else one for each core
 * @param variables values instead of the case's, by name
 */
public record RunOptions(
        Optional<String> run, OptionalLong steps, OptionalInt threads, Map<String, Formula> variables) {

    /** The case as it is written. */
    public static final RunOptions DEFAULT =
            new RunOptions(Optional.empty(), OptionalLong.empty(), OptionalInt.empty(), Map.of());

    /** The most threads that a run may ask for. */
    public static final int MOST_THREADS = 4096;

    public RunOptions {
        if (steps.orElse(0) < 0 || threads.orElse(1) < 1 || threads.orElse(1) > MOST_THREADS) {
            throw new IllegalArgumentException("steps must be 0 or more, and threads from 1 to " + MOST_THREADS);
        }
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
    }
}
