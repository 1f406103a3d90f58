package org.whitneypic.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.whitneypic.render.Ticks.Tick;

/** Colours, ticks and numbers mean what they say. */
class ScalesTest {
    @Test
    void sequentialMapsBrightenEvenlyInCieLightness() {
        for (ColourMap map : List.of(ColourMap.EMBER, ColourMap.LAGOON, ColourMap.GREY)) {
            double step = (lightness(map.at(1)) - lightness(map.at(0))) / 10;
            for (int i = 0; i < 10; i++) {
                double rise = lightness(map.at((i + 1) / 10.0)) - lightness(map.at(i / 10.0));
                assertEquals(step, rise, 0.25 * step, map + " at " + i);
            }
        }
    }

    @Test
    void divergingMapsAreGreyAtZeroAndGiveBothSignsTheSameWeight() {
        for (Theme theme : Theme.values()) {
            ColourMap map = ColourMap.suiting(true, theme);
            assertEquals(Rgb.red(map.at(0.5)), Rgb.blue(map.at(0.5)));
            assertEquals(Rgb.isDark(theme.background()), Rgb.isDark(map.at(0.5)));
            for (double position = 0; position < 0.5; position += 0.05) {
                assertEquals(lightness(map.at(position)), lightness(map.at(1 - position)), 5);
            }
        }
    }

    @Test
    void aLogarithmicScaleGivesEachDecadeTheSameLength() {
        Range range = ColourScale.covering(new double[] {0, 1e-30, 100}, false, true);
        ColourScale scale = new ColourScale(range, true, ColourMap.GREY);
        for (int decade = 0; decade <= 6; decade++) {
            assertEquals(decade / 6.0, scale.position(Math.pow(10, decade - 4)), 1e-12);
        }
        assertTrue(scale.position(0) < 0 && Double.isFinite(scale.position(0)));
        assertEquals(List.of("1e-4", "1e-2", "1", "1e2"), labels(scale.ticks(3)));
    }

    @Test
    void aLogarithmicScaleThroughZeroIsOdd() {
        ColourScale scale = new ColourScale(new Range(-100, 100), true, ColourMap.GREY);
        assertEquals(0.5, scale.position(0), 1e-12);
        assertEquals(1, scale.position(3) + scale.position(-3), 1e-12);
        assertEquals(List.of("0", "1", "-1", "1e1", "-1e1", "1e2", "-1e2"), labels(scale.ticks(8)));
    }

    @Test
    void aFieldOfZerosHasTheColourAndTheTickOfZero() {
        for (boolean logarithmic : new boolean[] {false, true}) {
            for (boolean signed : new boolean[] {false, true}) {
                Range range = ColourScale.covering(new double[5], signed, logarithmic);
                ColourScale scale = new ColourScale(range, logarithmic, ColourMap.suiting(signed, Theme.LIGHT));
                assertEquals(signed ? 0.5 : 0, scale.position(0));
                assertEquals(List.of("0"), labels(scale.ticks(5)));
            }
        }
    }

    @Property(tries = 300, seed = "7")
    void ticksLieInTheirRangeAndReadAsTheirValues(
            @ForAll @DoubleRange(min = -50, max = 50) double start,
            @ForAll @DoubleRange(min = 0.01, max = 90) double length,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll @IntRange(min = 3, max = 12) int intervals) {
        double size = Math.pow(10, exponent);
        Unit unit = Unit.suiting(size, "m");
        List<Tick> ticks = Ticks.linear(start * size, (start + length) * size, intervals, unit);
        assertTrue(!ticks.isEmpty() && ticks.size() <= intervals + 1);
        for (Tick tick : ticks) {
            assertEquals(start + length / 2, tick.value() / size, length / 2 + 1e-6);
            assertEquals(tick.value(), Double.parseDouble(tick.label()) * unit.factor(), 1e-12 * size);
        }
    }

    @Test
    void quantitiesTakeThePrefixThatKeepsThemUnderAThousand() {
        assertEquals("12.5 ns", Numbers.quantity(1.25e-8, "s"));
        assertEquals("1 kV/m", Numbers.quantity(999.99, "V/m"));
        assertEquals("-470 µT", Numbers.quantity(-4.7e-4, "T"));
        assertEquals("1 mm", Numbers.quantity(1e-3, "m"));
        assertEquals("0 J", Numbers.quantity(0, "J"));
        assertEquals("1.602e-19 C", Numbers.quantity(1.602177e-19, "C"));
        assertEquals("NaN T", Numbers.quantity(Double.NaN, "T"));
    }

    private static List<String> labels(List<Tick> ticks) {
        return ticks.stream().map(Tick::label).toList();
    }

    /** CIE L*, which owes nothing to the space that the maps are made in. */
    private static double lightness(int rgb) {
        double luminance =
                0.2126 * linear(Rgb.red(rgb)) + 0.7152 * linear(Rgb.green(rgb)) + 0.0722 * linear(Rgb.blue(rgb));
        return luminance > 0.008856 ? 116 * Math.cbrt(luminance) - 16 : 903.3 * luminance;
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
