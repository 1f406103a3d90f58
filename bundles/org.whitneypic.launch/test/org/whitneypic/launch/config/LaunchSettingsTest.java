package org.whitneypic.launch.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.RunOptions;

/** What the launch tab's texts mean, and which of them are refused. */
class LaunchSettingsTest {
    private Path file;

    @BeforeEach
    void writeCase(@TempDir Path home) throws IOException {
        file = Gun.writeIn(home);
    }

    @Test
    void emptyFieldsMeanTheCommandsDefaults() throws InputException {
        assertEquals(
                new LaunchRequest(file, RunOptions.DEFAULT, new Destination.Beside(file), 1),
                LaunchSettings.plain(file.toString(), "").request());
    }

    @Test
    void everyFieldBecomesItsOption() throws InputException {
        var settings =
                new LaunchSettings("/cases/gun.wpic", "fine", " 1e3 ", "2", "", Map.of("gap", "2 * c"), "../out", true);
        assertEquals(
                "whitney run /cases/gun.wpic --run fine --steps 1000 --threads 2 --set 'gap=2 * c'"
                        + " --out /out --overwrite",
                settings.request().command());
    }

    @Test
    void theOutlineGivesEachRunsSteps() {
        Inspection inspection = Inspection.of(LaunchSettings.plain(file.toString(), "fine"));
        assertEquals(Optional.empty(), inspection.objection());
        assertEquals("10", inspection.outline().steps(""));
        assertEquals("1e4", inspection.outline().steps("fine"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''   | 1.5 | '' | gap   | 1      | ''         | Steps:
            ''   | -1  | '' | gap   | 1      | ''         | Steps:
            ''   | ''  | 0  | gap   | 1      | ''         | Threads:
            fien | ''  | '' | gap   | 1      | ''         | Run:
            ''   | ''  | '' | width | 1      | ''         | Variable "width"
            ''   | ''  | '' | gap   | 2 *    | ''         | Variable "gap"
            ''   | ''  | '' | gap   | size   | ''         | Variable "gap"
            ''   | ''  | '' | gap   | 1      | gun.wpic/a | a:
            """)
    void anObjectionNamesItsField(
            String run, String steps, String threads, String name, String value, String folder, String start) {
        var settings = new LaunchSettings(file.toString(), run, steps, threads, "", Map.of(name, value), folder, false);
        String objection = Inspection.of(settings).objection().orElseThrow();
        assertTrue(objection.startsWith(start) && !objection.contains("--"), objection);
    }

    @ParameterizedTest
    @CsvSource({"0", "-2", "1.5", "two", "4097"})
    void ranksAreAWholeNumberThatTheMachineCanHold(String ranks) {
        var settings = new LaunchSettings(file.toString(), "", "", "", ranks, Map.of(), "", false);
        assertTrue(Inspection.of(settings).objection().orElseThrow().startsWith("Ranks:"));
    }

    @Test
    void aCaseMustBeThere() {
        assertTrue(objectionTo("").startsWith("Case:"));
        assertTrue(objectionTo(file.resolveSibling("gone.wpic").toString())
                .startsWith("gone.wpic: there is no such file"));
    }

    private static String objectionTo(String caseFile) {
        return Inspection.of(LaunchSettings.plain(caseFile, "")).objection().orElseThrow();
    }
}
