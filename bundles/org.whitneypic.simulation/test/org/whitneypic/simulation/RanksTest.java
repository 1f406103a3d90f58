package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.LocalExchange;
import org.whitneypic.engine.ranks.RankFailure;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** What ranks settle before a run. */
@Timeout(60)
class RanksTest {
    private static final Place PLACE = Place.of(Path.of("diode.wpic"));

    /** Each letter is a rank, and names its place. */
    @ParameterizedTest
    @CsvSource({"a, 8, 8", "aa, 8, 4", "ab, 8, 8", "abbb, 8, 2", "aaa, 2, 1"})
    void ranksInOnePlaceShareItsCores(String places, int cores, int threads) throws Exception {
        List<Callable<Integer>> calls = new ArrayList<>();
        for (Exchange exchange : LocalExchange.group(places.length())) {
            calls.add(() -> new Ranks(exchange).defaultThreads("" + places.charAt(exchange.rank()), cores));
        }
        try (var pool = Executors.newCachedThreadPool()) {
            for (Future<Integer> answer : pool.invokeAll(calls)) {
                assertEquals(threads, answer.get());
            }
        }
    }

    @Test
    void ranksThatPlannedDifferentRunsAreRefusedWithWhatDiffers() throws Exception {
        List<Exchange> group = LocalExchange.group(2);
        new Ranks(group.getLast()).agreeOn("1 mesh\n2 seed", PLACE);
        var refusal =
                assertThrows(InputException.class, () -> new Ranks(group.getFirst()).agreeOn("3 mesh\n2 seed", PLACE));
        assertTrue(refusal.getMessage().contains("rank 1 and rank 0 differ in mesh."), refusal.getMessage());
    }

    @Test
    void aFollowersFailureReachesTheLeaderWithItsRank() {
        List<Exchange> group = LocalExchange.group(2);
        Follower.follow(new Ranks(group.getLast()), () -> {
            throw new OutOfMemoryError();
        });
        String said =
                assertThrows(RankFailure.class, () -> group.getFirst().await(1)).getMessage();
        assertTrue(said.startsWith("on rank 1") && said.contains("Memory ran out"), said);
    }
}
