package org.whitneypic.render.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Spectra against sines, and against the sum that defines them. */
class SpectrumTest {
    @Property(tries = 60, seed = "3")
    void aSineShowsItsAmplitudeAndFrequencyWhereverItFallsBetweenBins(
            @ForAll @IntRange(min = 200, max = 1100) int count,
            @ForAll @DoubleRange(min = 10, max = 80) double periods,
            @ForAll @DoubleRange(min = 0, max = 6) double phase) {
        double interval = 2e-11;
        double[] samples = new double[count];
        Arrays.setAll(samples, i -> 500 + 3 * Math.sin(2 * Math.PI * periods * i / count + phase));
        Spectrum.Line line = Spectrum.of(samples, interval).peak().orElseThrow();
        assertEquals(periods, line.frequency() * count * interval, 0.005);
        assertEquals(3, line.amplitude(), 3e-3);
    }

    @Test
    void theFastTransformEqualsTheWindowedSum() {
        double[] samples = new Random(1).doubles(37).toArray();
        double[] window = new double[37];
        Arrays.setAll(window, i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / 37), 2));
        double gain = Arrays.stream(window).sum();
        double mean = 0;
        for (int i = 0; i < 37; i++) {
            mean += window[i] * samples[i] / gain;
        }
        Spectrum spectrum = Spectrum.of(samples, 0.25);
        for (int k = 0; k < spectrum.frequencies().length; k++) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < 37; i++) {
                double angle = 2 * Math.PI * spectrum.frequencies()[k] * 0.25 * i;
                real += window[i] * (samples[i] - mean) * Math.cos(angle);
                imaginary += window[i] * (samples[i] - mean) * Math.sin(angle);
            }
            assertEquals(2 * Math.hypot(real, imaginary) / gain, spectrum.amplitudes()[k], 1e-13);
        }
        assertEquals(2, Arrays.stream(spectrum.frequencies()).max().orElseThrow());
    }

    @Test
    void aSteadyFieldHasNoPeak() {
        double[] samples = new double[100];
        Arrays.setAll(samples, i -> 0.1 + i % 2 * Math.ulp(0.1));
        assertTrue(Spectrum.of(samples, 1).peak().isEmpty());
    }
}
