package org.whitneypic.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.simulation.RunOptions;

/** How values are read, combined and named. */
class VariationTest {
    private static Sweep sweep(String... variations) throws ParseException {
        return Bench.sweep(Path.of("a.wpic"), RunOptions.DEFAULT, variations);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v=1,2.50, 1e3            | 1;2.5;1000
            v=1000,1e3,+1000.0       | 1000
            v=max(1, 2),min(3,4) * w | max(1, 2);min(3,4) * w
            v=0.1:0.5:5              | 0.1;0.2;0.3;0.4;0.5
            v=0.6:-0.3:4             | 0.6;0.3;0;-0.3
            v=250:4000:5:log         | 250;500;1000;2000;4000
            v=-1e-9:-1e9:3:LOG       | -1e-9;-1;-1e9
            v=0:max(1, 2):3,2,7      | 0;1;2;7
            """)
    void listsAndRangesGiveTheValuesThatAPersonWouldWrite(String written, String values) throws ParseException {
        assertEquals(
                List.of(values.split(";")),
                Variation.parse(written).values().stream().map(Formula::text).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v             | NAME=VALUES
            v=1,,2        | empty value
            v=1:2         | FROM:TO:COUNT
            v=0:1:0.1     | whole number
            v=0:1:1e9     | whole number
            v=0:1:3:log   | one sign
            v=1:w:3       | constants only
            v=max(1,2     | bracket
            v=1:2:9999,3:4:9999 | more than 10000
            """)
    void aMistakeIsNamed(String written, String cause) {
        String message = String.valueOf(assertThrows(ParseException.class, () -> Variation.parse(written))
                .getMessage());
        assertTrue(message.contains(cause), message);
    }

    @Test
    void severalNamesGiveEveryCombinationWithTheFirstChangingFastest() throws ParseException {
        assertEquals(
                List.of("b = 1, a = 3", "b = 2, a = 3", "b = 1, a = 4", "b = 2, a = 4"),
                sweep("b=1,2", "a=3,4").points().stream().map(Point::label).toList());
    }

    @Test
    void tooManyPointsAndANameGivenTwiceAreNoSweep() throws ParseException {
        assertEquals(Sweep.MOST_POINTS, sweep("a=1:2:100", "b=1:2:100").points().size());
        assertTrue(sweep("a=1:2:100", "b=1:2:101").objection().orElseThrow().contains("100 × 101"));
        assertTrue(sweep("a=1", "a=2").objection().orElseThrow().contains("twice"));
    }

    @Test
    void aPointsFolderFollowsFromItsValuesAloneAndIsAPlainName() throws ParseException {
        assertEquals("a=3,b=1000", sweep("b=1e3", "a=3").points().getFirst().folderName());
        List<String> names = sweep("a=b/2,b*2,../../x,β,γ," + "1+".repeat(200) + "1").points().stream()
                .map(Point::folderName)
                .toList();
        assertEquals(6, Set.copyOf(names).size());
        names.forEach(name -> assertTrue(name.matches("a=[\\w.,=+@-]{1,120}"), name));
    }

    @Test
    void pointsGetTheCoresFirstAndNoMoreRunThanMemoryHolds() {
        var free = new SweepTask.Run(OptionalInt.empty(), OptionalInt.empty(), false);
        assertEquals(new Share(8, 1), Share.of(free, 20, 1, 8, 1000));
        assertEquals(new Share(2, 4), Share.of(free, 2, 1, 8, 1000));
        assertEquals(new Share(1, 8), Share.of(free, 20, 900, 8, 1000));
        assertEquals(
                new Share(2, 3),
                Share.of(new SweepTask.Run(OptionalInt.empty(), OptionalInt.of(3), false), 20, 1, 8, 1000));
    }

    @Test
    void aRangeThatIsRepeatedCountsEachTime() {
        String repeated = "v=" + "0:1:10000,".repeat(90_000) + "1";
        String message = assertThrows(ParseException.class, () -> Variation.parse(repeated))
                .getMessage();
        assertTrue(message.contains("more than 10000 values"), message);
    }

    @Test
    void valuesWhoseFoldersDifferOnlyByCaseAreRefusedByName() throws ParseException {
        Path file = Path.of("a.wpic");
        String objection =
                Bench.sweep(file, RunOptions.DEFAULT, "v=gap,Gap").objection().orElseThrow();
        assertTrue(objection.contains("\"Gap\" differs"), objection);
        assertEquals(
                Optional.empty(),
                Bench.sweep(file, RunOptions.DEFAULT, "v=gap,(Gap)").objection());
    }
}
