package org.whitneypic.render.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Unit;

/**
 * The part of an axis that is shown, and how it is numbered. A mark is the number that stands beside a place: the value
 * in a handy multiple of the unit, less an offset where all values share their leading digits. On a log scale it is the
 * exponent.
 */
public final class Ruler {
    private static final double MARGIN = 0.04;
    private static final double NARROWEST = 1e-13;
    private static final double OFFSET_BELOW = 1e-3;
    private static final double MOST_DECADES = 20;
    private static final double TINY = 1e-290;
    private static final double HUGE = 1e290;
    private static final double PLAIN_BELOW = 1e5;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final double ROUND_OFF = 1e-16;

    private final Axis axis;
    private final Interval places;
    private final double offset;
    private final Unit unit;

    /** Shows the given places, or as many more or fewer as the precision and range of doubles ask for. */
    public Ruler(Axis axis, Interval places) {
        this.axis = axis;
        this.places = usable(places, axis.isLog());
        double span = this.places.span();
        if (!axis.isLog() && span < OFFSET_BELOW * this.places.magnitude()) {
            int decimals = -(int) Math.ceil(Math.log10(span));
            offset = new BigDecimal(this.places.at(0.5))
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .doubleValue();
        } else {
            offset = 0;
        }
        double largest = new Interval(this.places.low() - offset, this.places.high() - offset).magnitude();
        boolean plain = axis.isLog() || (axis.unit().isEmpty() && largest >= 0.01 && largest < PLAIN_BELOW);
        unit = plain ? new Unit(axis.unit(), 0) : Unit.suiting(largest, axis.unit());
    }

    /** Shows all of the values, with a margin if asked. */
    static Ruler around(Axis axis, DoubleStream values, boolean margin) {
        DoubleSummaryStatistics all =
                values.map(axis::place).filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return around(axis, axis.isLog() ? DoubleStream.of(ROUND_OFF) : DoubleStream.of(0, 1), margin);
        }
        double low = Math.clamp(all.getMin(), -HUGE, HUGE);
        double high = Math.clamp(all.getMax(), -HUGE, HUGE);
        if (axis.isLog()) {
            high = Math.ceil(high);
            low = Math.clamp(Math.floor(low - MARGIN), high - MOST_DECADES, high - 2);
            return new Ruler(axis, new Interval(low, high + MARGIN * (high - low)));
        }
        if (axis.scale() != Axis.Scale.LINEAR) {
            low = Math.min(low, 0);
            high = Math.max(high, 0);
        }
        if (high - low < TINY) {
            double half = Math.abs(high) < TINY ? 1 : Math.abs(high) / 10;
            boolean fromZero = high == 0 && (axis.isTime() || axis.scale() != Axis.Scale.LINEAR);
            low -= fromZero ? 0 : half;
            high += half;
        }
        double extra = margin ? MARGIN * (high - low) : 0;
        return new Ruler(axis, new Interval(low - extra, high + extra));
    }

    private static Interval usable(Interval wanted, boolean log) {
        double limit = log ? Math.log10(HUGE) : HUGE;
        var places = new Interval(Math.clamp(wanted.low(), -limit, limit), Math.clamp(wanted.high(), -limit, limit));
        double least = log ? 0.01 : Math.max(NARROWEST * places.magnitude(), TINY);
        double centre = places.at(0.5);
        return places.span() >= least ? places : new Interval(centre - least / 2, centre + least / 2);
    }

    public Axis axis() {
        return axis;
    }

    public Interval places() {
        return places;
    }

    /** The quantity and the unit of the marks: "Time (ns)" or "Energy − 2.5e-9 J (fJ)". */
    public String title() {
        String size = (Numbers.brief(Math.abs(offset), 15) + " " + axis.unit()).strip();
        return unit.title(axis.quantity() + (offset == 0 ? "" : (offset > 0 ? " − " : " + ") + size));
    }

    /** The marks at the two ends. */
    public Interval marks() {
        return new Interval(markAt(places.low()), markAt(places.high()));
    }

    private double markAt(double place) {
        return (place - offset) / unit.factor();
    }

    /** Whether ticks between whole marks are best left out. */
    public boolean prefersWholeMarks() {
        return (axis.isLog() && places.span() >= 2) || (axis.scale() == Axis.Scale.COUNT && unit.exponent() == 0);
    }

    /** The text beside a tick. */
    public String label(double mark) {
        if (!axis.isLog()) {
            return Numbers.brief(mark, 9);
        }
        if (mark != Math.rint(mark)) {
            return Numbers.brief(axis.value(mark), 3);
        }
        var text = new StringBuilder("10");
        Integer.toString((int) mark).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** How far along the ruler a value lies, from 0 to 1 if it is shown. Zero lies at the foot of a log scale. */
    public double fraction(double value) {
        double place = axis.place(value);
        return place == Double.NEGATIVE_INFINITY ? 0 : places.fractionOf(place);
    }

    public double valueAt(double fraction) {
        return axis.value(places.at(fraction));
    }

    /** A value with enough digits to tell neighbouring pixels apart. */
    public String format(double value) {
        double ratio = axis.isLog() ? 1 : places.magnitude() / places.span();
        return axis.format(value, Math.clamp(3 + (long) Math.log10(ratio), 4, 16));
    }

    /** The part between two fractions, which may lie outside of 0 to 1. */
    public Ruler part(double from, double to) {
        return new Ruler(axis, Interval.between(places.at(from), places.at(to)));
    }

    /** Stretched by a factor about the place at a fraction, which stays where it is. */
    public Ruler stretched(double factor, double about) {
        return part(about - factor * about, about + factor * (1 - about));
    }
}
