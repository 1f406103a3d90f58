package org.whitneypic.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.results.Frame;

/** Which snapshots an animation shows. */
class FilmTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 300, 301, 599, 600, 10_000})
    void aLongRunIsThinnedAndKeepsBothEnds(int count) {
        List<Frame> all = LongStream.range(0, count)
                .mapToObj(step -> new Frame(step, step))
                .toList();
        List<Frame> kept = Film.thinned(all);
        assertEquals(List.of(all.getFirst(), all.getLast()), List.of(kept.getFirst(), kept.getLast()));
        assertEquals(count <= Film.MOST_FRAMES, kept.equals(all));
        assertTrue(kept.size() <= Film.MOST_FRAMES && 2 * kept.size() >= Math.min(count, Film.MOST_FRAMES));
    }
}
