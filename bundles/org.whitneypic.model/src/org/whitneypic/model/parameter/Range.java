package org.whitneypic.model.parameter;

/** The numbers that a value may take. An end that is infinite does not bound it. */
public record Range(double lowest, boolean lowestIncluded, double highest, boolean highestIncluded) {

    /** Every finite number. */
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    /** This range, but from {@code bound} up. */
    public Range atLeast(double bound) {
        return new Range(bound, true, highest, highestIncluded);
    }

    /** This range, but only above {@code bound}. */
    public Range above(double bound) {
        return new Range(bound, false, highest, highestIncluded);
    }

    /** This range, but up to {@code bound}. */
    public Range atMost(double bound) {
        return new Range(lowest, lowestIncluded, bound, true);
    }

    /** This range, but only below {@code bound}. */
    public Range below(double bound) {
        return new Range(lowest, lowestIncluded, bound, false);
    }

    /** Whether the value lies in the range, which NaN never does. */
    public boolean contains(double value) {
        return (lowestIncluded ? value >= lowest : value > lowest)
                && (highestIncluded ? value <= highest : value < highest);
    }

    /** The range in words that follow "must be", such as "above 0 and at most 1". */
    public String inWords() {
        String from = (lowestIncluded ? "at least " : "above ") + Figures.of(lowest);
        String to = (highestIncluded ? "at most " : "below ") + Figures.of(highest);
        if (Double.isFinite(lowest)) {
            return Double.isFinite(highest) ? from + " and " + to : from;
        }
        return Double.isFinite(highest) ? to : "finite";
    }
}
