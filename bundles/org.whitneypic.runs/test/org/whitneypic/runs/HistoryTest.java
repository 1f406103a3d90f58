package org.whitneypic.runs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.output.Measurement;

/** Which runs need a log scale for their energies. */
class HistoryTest {
    /** A hundred rows, in which the field holds this share of the energy, and the particles the rest. */
    private static History of(long particles, DoubleUnaryOperator share) {
        List<Measurement> rows = IntStream.range(0, 100)
                .mapToObj(step -> row(step, particles, share.applyAsDouble(step)))
                .toList();
        return new History(rows, rows);
    }

    private static Measurement row(int step, long particles, double field) {
        List<Double> none = List.of();
        return new Measurement(
                step,
                step,
                field,
                0,
                1 - field,
                0,
                OptionalDouble.empty(),
                0,
                List.of(particles),
                none,
                none,
                none,
                List.of());
    }

    @Test
    void anInstabilityStartsFaintHoweverStrongItEnds() {
        assertTrue(of(1000, step -> 0.5 * Math.exp((step - 99) / 10)).fieldsStartFaint());
    }

    @Test
    void aWaveThatStartsWithNoFieldIsNotFaint() {
        assertFalse(of(1000, step -> Math.pow(Math.sin(step / 5), 2)).fieldsStartFaint());
    }

    @Test
    void theNoiseOfAFewParticlesDoesNotCount() {
        assertTrue(of(1000, _ -> 1e-9).fieldsStartFaint());
        assertFalse(of(2, _ -> 1e-9).fieldsStartFaint());
    }

    @Test
    void fieldsAloneParticlesAloneAndNoRowsAreNotFaint() {
        assertFalse(of(1000, _ -> 1).fieldsStartFaint());
        assertFalse(of(1000, _ -> 0).fieldsStartFaint());
        assertFalse(History.EMPTY.fieldsStartFaint());
    }
}
