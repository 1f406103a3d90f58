package org.whitneypic.render;

import java.util.ArrayList;
import java.util.List;
import org.whitneypic.render.Ticks.Tick;

/**
 * Places values along a colour bar. A logarithmic scale whose range does not lie above zero runs through three
 * decades on each side of a narrow linear part around zero.
 */
public final class ColourScale {
    /** The least share of the largest value that an automatic logarithmic range reaches down to. */
    private static final double DEPTH = 1e-6;
    /** The share of the largest size at which a logarithmic scale through zero turns linear. */
    private static final double LINEAR = 1e-3;

    private final Range range;
    private final boolean logarithmic;
    private final ColourMap map;
    private final double threshold;
    private final double start;
    private final double span;

    ColourScale(Range range, boolean logarithmic, ColourMap map) {
        this.range = range;
        this.logarithmic = logarithmic && range.low() < range.high();
        this.map = map;
        threshold = LINEAR * range.magnitude();
        start = transformed(range.low());
        span = transformed(range.high()) - start;
    }

    /** The range of the finite values: even about zero if they may have a sign, else from zero or near it. */
    static Range covering(double[] values, boolean signed, boolean logarithmic) {
        double most = 0;
        double least = Double.MAX_VALUE;
        for (double value : values) {
            double size = Math.abs(value);
            if (size > 0 && size <= Double.MAX_VALUE) {
                most = size > most ? size : most;
                least = size < least ? size : least;
            }
        }
        if (signed) {
            return new Range(0 - most, most);
        }
        return new Range(logarithmic ? Math.clamp(least, DEPTH * most, most / 10) : 0, most);
    }

    public Range range() {
        return range;
    }

    public ColourMap map() {
        return map;
    }

    /** 0 at the low end and 1 at the high. In a range of no width, every value is where the map is most quiet. */
    double position(double value) {
        if (span > 0) {
            return (transformed(value) - start) / span;
        }
        return map == ColourMap.BLUE_WHITE_RED || map == ColourMap.BLUE_BLACK_ORANGE ? 0.5 : 0;
    }

    /** The unit of the ticks' labels. */
    Unit unit(String base) {
        return logarithmic ? new Unit(base, 0) : Unit.suiting(range.magnitude(), base);
    }

    List<Tick> ticks(int intervals) {
        if (!logarithmic) {
            return Ticks.linear(range.low(), range.high(), intervals, unit(""));
        }
        if (range.low() > 0) {
            return Ticks.logarithmic(range.low(), range.high(), intervals);
        }
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
        int eachSide = range.low() < 0 && range.high() > 0 ? intervals / 2 : intervals;
        for (Tick tick : Ticks.logarithmic(2 * threshold, range.magnitude(), eachSide - 1)) {
            ticks.add(tick);
            ticks.add(new Tick(-tick.value(), "-" + tick.label()));
        }
        ticks.removeIf(tick -> Math.abs(position(tick.value()) - 0.5) > 0.5 + 1e-9);
        return ticks;
    }

    private double transformed(double value) {
        if (!logarithmic) {
            return value;
        }
        if (range.low() > 0) {
            return Math.log(Math.max(value, range.low() / 10));
        }
        return Math.copySign(Math.log(1 + Math.abs(value) / threshold), value);
    }
}
