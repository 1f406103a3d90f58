package org.whitneypic.sweep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What is known of a point.
 *
 * @param message why it failed or is outdated; else empty
 * @param numbers the value of each varied variable that is a plain number
 * @param results none unless it is finished; NaN where the diagnostics give none
 */
public record Row(
        Point point, PointStatus status, String message, Map<String, Double> numbers, Map<Result, Double> results) {
    public Row {
        numbers = Map.copyOf(numbers);
        results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
    }

    double value(Result result) {
        return results.getOrDefault(result, Double.NaN);
    }
}
