package org.whitneypic.launch.config;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/** What a dialog says of problems. */
class WordingTest {
    @Test
    void errorsThatAreLeftOutAreCountedAndWarningsAreNot() {
        Place file = Place.of(Path.of("cases", "gun.wpic"));
        List<Problem> problems = IntStream.rangeClosed(1, 8)
                .mapToObj(line ->
                        line == 1 ? Problem.warning(file.at(line), "coarse") : Problem.error(file.at(line), "wrong"))
                .toList();
        List<String> paragraphs = List.of(Wording.errors(problems).split("\n\n"));
        assertEquals("gun.wpic:2: wrong", paragraphs.getFirst());
        assertEquals(List.of("gun.wpic:6: wrong", "… and 2 more."), paragraphs.subList(4, paragraphs.size()));
    }
}
