package org.whitneypic.render;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Chooses round values to mark on an axis. */
public final class Ticks {
    /** A mark at a value in SI units. */
    public record Tick(double value, String label) {}

    private Ticks() {}

    /** Multiples of 1, 2 or 5 times a power of ten, at most so many intervals, labelled in a unit. */
    public static List<Tick> linear(double low, double high, int intervals, Unit unit) {
        double least = (high - low) / unit.factor() / Math.max(1, intervals);
        if (!(least > 0 && Double.isFinite(least)) || high - low < 1e-14 * Math.abs(high)) {
            return List.of(new Tick(low, Numbers.brief(low / unit.factor(), 4)));
        }
        int exponent = (int) Math.floor(Math.log10(least));
        double mantissa = least / Math.pow(10, exponent) - 1e-9;
        int multiple = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
        BigDecimal step = BigDecimal.valueOf(multiple, -exponent).stripTrailingZeros();
        double spacing = step.doubleValue() * unit.factor();
        List<Tick> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(low / spacing - 1e-9); k <= high / spacing + 1e-9; k++) {
            String label = k == 0 ? "0" : step.multiply(BigDecimal.valueOf(k)).toPlainString();
            ticks.add(new Tick(k * spacing, label));
        }
        return ticks;
    }

    /** Powers of ten between two positive values, at most so many intervals; round values where too few fit. */
    public static List<Tick> logarithmic(double low, double high, int intervals) {
        int first = (int) Math.ceil(Math.log10(low) - 1e-9);
        int last = (int) Math.floor(Math.log10(high) + 1e-9);
        if (last <= first) {
            return linear(low, high, Math.min(intervals, 4), Unit.suiting(high, "")).stream()
                    .map(tick -> new Tick(tick.value(), Numbers.brief(tick.value(), 6)))
                    .toList();
        }
        int stride = Math.ceilDiv(last - first, Math.max(1, intervals));
        List<Tick> ticks = new ArrayList<>();
        for (int power = Math.ceilDiv(first, stride) * stride; power <= last; power += stride) {
            ticks.add(new Tick(Math.pow(10, power), power == 0 ? "1" : "1e" + power));
        }
        return ticks;
    }
}
