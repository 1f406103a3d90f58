package org.whitneypic.launch.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.io.InputException;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.sweep.Analysis;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.SweepTask;

/** What the texts of a sweep's tab mean, and which of them are refused. */
class SweepSettingsTest {
    private Path file;

    @BeforeEach
    void writeCase(@TempDir Path home) throws IOException {
        file = Gun.writeIn(home);
    }

    private SweepSettings settings(
            Map<String, String> values,
            String plotted,
            String others,
            String tail,
            SweepSettings.Action action,
            String jobs) {
        var common = new LaunchSettings(file.toString(), "", "", "2", "", values, "", false);
        return new SweepSettings(common, "voltage", plotted, others, tail, Analysis.Axes.LOG, action, jobs);
    }

    @Test
    void severalValuesAreVariedAndOneIsSet() throws InputException {
        Map<String, String> values = Map.of("gap", "1, 2", "size", "max(1, 2)", "voltage", "100:700:7");
        SweepRequest request =
                settings(values, "", "", "", SweepSettings.Action.RUN, "").request();
        assertEquals(
                Map.of("size", Formula.of("max(1, 2)")),
                request.sweep().options().variables());
        assertEquals(
                "7 × 2 = 14 points: voltage = 100, 200, …, 700; gap = 1, 2",
                SweepForm.count(request.sweep().variations()));
        assertEquals(file.resolveSibling("gun.sweep"), request.folder().path());
    }

    @Test
    void thePlottedResultComesFirstAndQuotesKeepAComma() throws InputException {
        SweepRequest request = settings(
                        Map.of("gap", "1, 2"),
                        "rate:anode.charge",
                        "time, \"mean:a, b.count\",",
                        "25%",
                        SweepSettings.Action.SCRIPT,
                        "3")
                .request();
        List<Result> results = List.of(
                new Result(Result.Statistic.RATE, "anode.charge"),
                new Result(Result.Statistic.LAST, "time"),
                new Result(Result.Statistic.MEAN, "a, b.count"));
        assertEquals(
                new Analysis(results, 0.25, Analysis.Axes.LOG), request.sweep().analysis());
        assertEquals(new SweepTask.Script(OptionalInt.of(3), OptionalInt.of(2), false), request.task());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gap   | 1         | ''      | '' | RUN     | '' | Variables:
            gap   | 1:2       | ''      | '' | RUN     | '' | Variable "gap"
            gap   | 1, 2 *    | ''      | '' | RUN     | '' | Variable "gap"
            gap   | 1, size   | ''      | '' | RUN     | '' | Variable "gap"
            width | 1, 2      | ''      | '' | RUN     | '' | Variable "width"
            gap   | 1, 2      | kinetic | '' | RUN     | '' | Results:
            gap   | 1, 2      | ''      | 2  | RUN     | '' | Tail:
            gap   | 1, 2      | ''      | '' | RUN     | 0  | At once:
            gap   | 1, 2      | ''      | '' | COLLECT | '' | Folder:
            """)
    void anObjectionNamesItsField(
            String name,
            String values,
            String plotted,
            String tail,
            SweepSettings.Action action,
            String jobs,
            String start) {
        String objection = Inspection.of(settings(Map.of(name, values), plotted, "", tail, action, jobs))
                .objection()
                .orElseThrow();
        assertTrue(objection.startsWith(start) && !objection.contains("--"), objection);
    }
}
