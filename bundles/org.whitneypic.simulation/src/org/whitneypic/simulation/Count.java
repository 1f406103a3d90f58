package org.whitneypic.simulation;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.whitneypic.io.Suggestions;

/** The whole numbers that a user gives with a launch. They may be written as 1e6. */
public enum Count {
    /** The steps of a run. */
    STEPS(0, Long.MAX_VALUE, "a whole number of 0 or more"),
    /** The threads of a run. */
    THREADS(1, RunOptions.MOST_THREADS, "a whole number from 1 to " + RunOptions.MOST_THREADS);

    private final long lowest;
    private final long highest;
    private final String wanted;

    Count(long lowest, long highest, String wanted) {
        this.lowest = lowest;
        this.highest = highest;
        this.wanted = wanted;
    }

    /** The number, if the text is one in range. */
    public OptionalLong read(String text) {
        try {
            long value = new BigDecimal(text).longValueExact();
            return value >= lowest && value <= highest ? OptionalLong.of(value) : OptionalLong.empty();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            return OptionalLong.empty();
        }
    }

    /** What to say of a text that {@link #read} does not take. */
    public String refusal(String text) {
        return Suggestions.quote(text) + " is not " + wanted + ".";
    }
}
