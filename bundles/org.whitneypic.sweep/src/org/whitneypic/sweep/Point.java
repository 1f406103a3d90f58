package org.whitneypic.sweep;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.results.KeptCase;

/**
 * One run of a sweep.
 *
 * @param number its place in the sweep, from 1
 * @param values of the varied variables, in the sweep's order
 */
public record Point(int number, Map<String, Formula> values) {
    private static final int LONGEST_NAME = 100;
    private static final int HASH_BYTES = 8;

    public Point {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** As in "voltage = 500, gap = 0.01". */
    public String label() {
        return labelFrom(0);
    }

    /** The label without so many of the first variables. */
    String labelFrom(int skipped) {
        return values.entrySet().stream()
                .skip(skipped)
                .map(each -> each.getKey() + " = " + each.getValue().text().replaceAll("\\p{Cc}", " "))
                .collect(Collectors.joining(", "));
    }

    /**
     * As in "gap=0.01,voltage=500". It follows from the values alone, so a point is found again in a sweep that has
     * grown or is in another order. Where it cannot spell them out it ends in their hash. It must never change.
     */
    String folderName() {
        String whole = new TreeMap<>(values)
                .entrySet().stream()
                        .map(each -> each.getKey() + "=" + each.getValue().text())
                        .collect(Collectors.joining(","));
        String plain = whole.replaceAll("[^A-Za-z0-9_.,=+-]", "_");
        if (plain.equals(whole) && plain.length() <= LONGEST_NAME && !plain.endsWith(".")) {
            return plain;
        }
        byte[] hash = KeptCase.sha256().digest(whole.getBytes(StandardCharsets.UTF_8));
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "@"
                + HexFormat.of().formatHex(hash, 0, HASH_BYTES);
    }
}
