package org.whitneypic.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.output.Measurement;

/** A history is bounded, and loses neither its ends nor a bad residual. */
class HistoryBufferTest {
    private static Measurement row(long step, double gauss) {
        return new Measurement(
                step,
                step,
                0,
                0,
                0,
                gauss,
                OptionalDouble.of(gauss / 2),
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    @Property(seed = "1", tries = 20)
    void thinningKeepsTheEndsTheSpacingAndTheWorstResidual(
            @ForAll @IntRange(min = 3, max = 50_000) int count, @ForAll @IntRange(max = 50_000) int spike) {
        var buffer = new HistoryBuffer();
        for (int i = 0; i < count; i++) {
            buffer.add(row(10L * i, i == spike % count ? 1 : 0));
        }
        List<Measurement> rows = buffer.history().overview();
        assertTrue(rows.size() <= HistoryBuffer.MOST_OVERVIEW + 1);
        assertTrue(rows.size() >= Math.min(count, HistoryBuffer.MOST_OVERVIEW / 2));
        assertEquals(10L * (count - 1), rows.getLast().step());
        for (int i = 0; i < rows.size() - 1; i++) {
            assertEquals(i * rows.get(1).step(), rows.get(i).step());
        }
        assertEquals(1, rows.stream().mapToDouble(Measurement::gaussResidual).sum());
        assertEquals(
                0.5,
                rows.stream()
                        .mapToDouble(row -> row.energyResidual().orElseThrow())
                        .sum());
    }

    @Property(seed = "1", tries = 100)
    void theRecentRowsFollowARunThatIsResumedWithAnotherSpacing(
            @ForAll @IntRange(min = 1, max = 12) int before, @ForAll @IntRange(min = 1, max = 12) int after) {
        var buffer = new HistoryBuffer();
        LongStream.rangeClosed(0, 100 + 10 * after)
                .filter(step -> step % (step <= 100 ? before : after) == 0)
                .forEach(step -> buffer.add(row(step, 0)));
        History history = buffer.history();
        List<Measurement> recent = history.recent();
        assertEquals(history.overview().getLast(), recent.getLast());
        assertTrue(recent.size() >= 8, recent.size() + " rows");
        for (int i = 1; i < recent.size(); i++) {
            assertEquals(after, recent.get(i).step() - recent.get(i - 1).step());
        }
    }

    @Test
    void theRecentRowsAreEvenlySpacedThoughTheLastStepComesEarly() {
        var buffer = new HistoryBuffer();
        LongStream.range(0, 9000).forEach(i -> buffer.add(row(7 * i, 0)));
        buffer.add(row(7 * 8999 + 3, 0));
        List<Measurement> recent = buffer.history().recent();
        assertEquals(HistoryBuffer.MOST_RECENT, recent.size());
        assertEquals(7 * 8999, recent.getLast().step());
        assertEquals(
                7L * (recent.size() - 1),
                recent.getLast().step() - recent.getFirst().step());
    }
}
