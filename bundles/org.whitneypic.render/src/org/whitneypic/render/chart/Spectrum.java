package org.whitneypic.render.chart;

import java.util.Arrays;
import java.util.Optional;

/**
 * The one-sided amplitude spectrum of evenly spaced samples, less their mean, under a Hann window w. It is scaled as
 * 2 |Σ w x exp(−iωt)| / Σ w, so that a sine of amplitude A shows a peak of height A.
 *
 * @param frequencies in Hz, from 0 to half the sampling rate
 */
record Spectrum(double[] frequencies, double[] amplitudes) {
    /** Zeros are appended up to this many times the length, so that a line between two bins keeps its height. */
    private static final int PADDING = 4;

    /** Variations this small beside the signal itself are round-off. */
    private static final double ROUND_OFF = 1e-13;

    /** A spectral line. */
    record Line(double frequency, double amplitude) {}

    static Spectrum of(double[] samples, double interval) {
        int count = samples.length;
        double[] window = new double[count];
        Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / count));
        double gain = count / 2.0;
        double mean = 0;
        for (int i = 0; i < count; i++) {
            mean += window[i] * (samples[i] - samples[0]) / gain;
        }
        int size = Integer.highestOneBit(PADDING * count - 1) << 1;
        double[] real = new double[size];
        double[] imaginary = new double[size];
        for (int i = 0; i < count; i++) {
            double variation = samples[i] - samples[0] - mean;
            real[i] = Math.abs(variation) <= ROUND_OFF * Math.abs(samples[i]) ? 0 : window[i] * variation;
        }
        transform(real, imaginary);
        double[] frequencies = new double[size / 2 + 1];
        double[] amplitudes = new double[frequencies.length];
        Arrays.setAll(frequencies, k -> k / (size * interval));
        Arrays.setAll(amplitudes, k -> k == 0 ? 0 : 2 * Math.hypot(real[k], imaginary[k]) / gain);
        return new Spectrum(frequencies, amplitudes);
    }

    /** The strongest line, from a parabola through the highest bin and its neighbours; none if nothing varies. */
    Optional<Line> peak() {
        int top = 0;
        for (int k = 1; k < amplitudes.length; k++) {
            top = amplitudes[k] > amplitudes[top] ? k : top;
        }
        if (top == 0) {
            return Optional.empty();
        }
        double before = amplitudes[top - 1];
        double after = top + 1 < amplitudes.length ? amplitudes[top + 1] : before;
        double shift = (before - after) / (2 * (before - 2 * amplitudes[top] + after));
        return Optional.of(new Line((top + shift) * frequencies[1], amplitudes[top] - shift * (before - after) / 4));
    }

    /** The discrete Fourier transform of real input, in place, by radix-2 decimation in time. */
    private static void transform(double[] real, double[] imaginary) {
        int size = real.length;
        int unusedBits = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            int j = Integer.reverse(i) >>> unusedBits;
            if (i < j) {
                double swapped = real[i];
                real[i] = real[j];
                real[j] = swapped;
            }
        }
        for (int half = 1; half < size; half *= 2) {
            for (int k = 0; k < half; k++) {
                double cos = Math.cos(Math.PI * k / half);
                double sin = -Math.sin(Math.PI * k / half);
                for (int even = k; even < size; even += 2 * half) {
                    int odd = even + half;
                    double re = cos * real[odd] - sin * imaginary[odd];
                    double im = cos * imaginary[odd] + sin * real[odd];
                    real[odd] = real[even] - re;
                    imaginary[odd] = imaginary[even] - im;
                    real[even] += re;
                    imaginary[even] += im;
                }
            }
        }
    }
}
