package org.whitneypic.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.sweep.Bench.STORED;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.render.chart.Series;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.RunOptions;

/** Whole sweeps of a small diode. */
class SweepJobTest {

    private static final SweepTask OVERWRITE = new SweepTask.Run(OptionalInt.empty(), OptionalInt.empty(), true);

    @TempDir
    Path scratch;

    private final Bench bench = new Bench();
    private Path file;
    private SweepFolder folder;

    @BeforeEach
    void copyTheCase() throws IOException {
        file = Files.copy(STORED.resolve("diode.wpic"), scratch.resolve("diode.wpic"));
        folder = new SweepFolder(scratch.resolve("it's $(a) `b` 100%\n#SBATCH c"));
    }

    private SweepOutcome.Done done(Sweep sweep, SweepTask task) throws Exception {
        SweepOutcome outcome = bench.carryOut(sweep, folder, task);
        return assertInstanceOf(SweepOutcome.Done.class, outcome, outcome::toString);
    }

    private Sweep sweep(String... variations) throws ParseException {
        return Bench.sweep(file, RunOptions.DEFAULT, variations);
    }

    private Sweep ofSteps(long steps, String variation) throws ParseException {
        return Bench.sweep(
                file,
                new RunOptions(Optional.empty(), OptionalLong.of(steps), OptionalInt.empty(), Map.of()),
                variation);
    }

    private void refuses(Sweep sweep, String cause) throws Exception {
        String said = assertInstanceOf(SweepOutcome.Refused.class, bench.carryOut(sweep, folder, Bench.RUN))
                .problems()
                .toString();
        assertTrue(said.contains(cause), said);
    }

    private void edit(String from, String to) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains(from));
        Files.writeString(file, text.replace(from, to));
    }

    private static List<PointStatus> statuses(SweepOutcome.Done done) {
        return done.rows().stream().map(Row::status).toList();
    }

    @Test
    void theExampleDiodesCurrentIsThatOfChildAndLangmuirAtEveryVoltage() throws Exception {
        var coarse = new RunOptions(
                Optional.empty(), OptionalLong.empty(), OptionalInt.empty(), Map.of("cells", Formula.of("24")));
        Sweep sweep = Bench.sweep(Path.of("../../examples/planar-diode.wpic"), coarse, "voltage=250:4000:3:log");
        SweepOutcome.Done done = done(sweep, Bench.RUN);
        for (Row row : done.rows()) {
            double density = 4.0
                    / 9
                    * 8.8541878e-12
                    * Math.sqrt(2 * 1.75882e11)
                    * Math.pow(row.numbers().get("voltage"), 1.5)
                    / 1e-4;
            assertEquals(1, -row.value(sweep.analysis().results().getFirst()) / (0.002 * density), 0.05);
        }
        Series fit = done.plot().orElseThrow().series().getLast();
        assertEquals(1.5, Math.log(fit.y()[1] / fit.y()[0]) / Math.log(16), 0.005);
        assertEquals(1600, ImageIO.read(folder.picture().toFile()).getWidth());
    }

    @Test
    void onlyNewPointsRunWhateverTheOrderSpellingAndComments() throws Exception {
        done(sweep("voltage=100,200", "gap=0.01"), Bench.RUN);
        edit("<mesh", "<!-- A remark. -->\n<mesh");
        edit("value=\"1000\"", "value=\"5\"");
        assertEquals(
                3, done(sweep("gap=1e-2", "voltage=300,2e2,100"), Bench.RUN).count(PointStatus.FINISHED));
        assertEquals(List.of("gap = 0.01, voltage = 300"), bench.begun);
    }

    @Test
    void aChangedCaseIsRefusedUntilItsPointsMayBeDiscarded() throws Exception {
        Sweep sweep = sweep("voltage=100");
        done(sweep, Bench.RUN);
        String before = Files.readString(folder.table());
        edit("value=\"0.01\"", "value=\"0.02\"");
        refuses(sweep, "--overwrite");
        assertEquals(before, Files.readString(folder.table()));
        assertEquals(List.of(PointStatus.OUTDATED), statuses(done(sweep, new SweepTask.Collect())));
        assertFalse(Files.exists(folder.picture()));
        assertEquals(List.of(PointStatus.FINISHED), statuses(done(sweep, OVERWRITE)));
        assertNotEquals(before, Files.readString(folder.table()));
    }

    @Test
    void aChangedFileOfTheCaseOutdatesItsPoints() throws Exception {
        Path table = Files.writeString(scratch.resolve("one.csv"), "x,y,z,vx,vy,vz,weight\n0.005,0.001,0,0,0,0,1\n");
        edit("</species>", "<source type=\"file\"><parameter name=\"path\" value=\"one.csv\"/></source></species>");
        done(sweep("voltage=100"), Bench.RUN);
        Files.writeString(table, Files.readString(table).replace("0.005", "0.0061"));
        refuses(sweep("voltage=100"), "\"one.csv\" has changed");
    }

    @Test
    void aFailedPointIsRememberedAndStopsNoOther() throws Exception {
        Sweep sweep = sweep("gap=1/0,0.01");
        for (SweepTask task : List.of(Bench.RUN, new SweepTask.Collect(), Bench.RUN)) {
            SweepOutcome.Done done = done(sweep, task);
            assertEquals(List.of(PointStatus.FAILED, PointStatus.FINISHED), statuses(done));
            assertTrue(done.rows().getFirst().message().contains("gap"), done.rows()::toString);
        }
    }

    @Test
    void aFaultOfAllPointsIsRefusedBeforeAnythingIsWritten() throws Exception {
        refuses(sweep("voltge=1,2"), "Did you mean \"voltage\"?");
        edit("group=\"anode\"", "group=\"sides\" field=\"magnetic\"");
        refuses(sweep("voltage=1,2"), "sides");
        Files.writeString(file, Files.readString(STORED.resolve("diode.wpic")).replace("\"anode\"", "\"plate\""));
        refuses(sweep("voltage=1,2"), "no column \"anode.charge\"");
        assertFalse(Files.exists(folder.path()));
    }

    @Test
    void aCancelledSweepGoesOnToTheSameBytesAsAnUnbrokenOne() throws Exception {
        bench.cancelAtStart = true;
        var single = new SweepTask.Run(OptionalInt.of(1), OptionalInt.of(1), false);
        Sweep endless = ofSteps(1_000_000_000, "voltage=100,200");
        SweepOutcome.Done stopped = done(endless, single);
        assertEquals(List.of(PointStatus.UNFINISHED, PointStatus.WAITING), statuses(stopped), stopped::toString);
        var run = new StoredRun(folder.of(endless.points().getFirst()));
        long reached = run.summary().outcome().steps();
        bench.cancelAtStart = false;
        Sweep sweep = ofSteps(reached + 50, "voltage=100");
        done(sweep, single);
        assertEquals(OptionalLong.of(reached), run.summary().resumedFrom());
        String resumed = Files.readString(folder.table());
        folder = SweepFolder.beside(file);
        done(sweep, single);
        assertEquals(resumed, Files.readString(folder.table()));
        refuses(ofSteps(10, "voltage=100"), "more than are now asked for");
    }

    @Test
    void aPointThatWasKilledBeforeItKeptItsCaseStartsAfresh() throws Exception {
        Sweep sweep = ofSteps(0, "voltage=100");
        done(sweep, Bench.RUN);
        Files.move(folder.of(sweep.points().getFirst()).resolve("as-run"), scratch.resolve("gone"));
        assertEquals(List.of(PointStatus.FINISHED), statuses(done(sweep("voltage=100"), Bench.RUN)));
    }

    @Test
    void theJobArrayHoldsThePointsThatAreLeftAndPassesItsFolderAsText() throws Exception {
        done(sweep("voltage=300"), Bench.RUN);
        Sweep sweep = sweep("voltage=100:500:5");
        done(sweep, new SweepTask.Script(OptionalInt.of(3), OptionalInt.of(2), false));
        assertTrue(Files.readAllLines(folder.script()).contains("#SBATCH --array=1-2,4-5%3"));
        var shell = new ProcessBuilder("sh", folder.script().toString()).redirectErrorStream(true);
        shell.environment().putAll(Map.of("WHITNEY", "echo", "SLURM_ARRAY_TASK_ID", "4", "SLURM_CPUS_PER_TASK", "6"));
        assertEquals(
                "sweep " + folder.path() + " --point 4 --threads 6\n",
                new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        done(folder.read(), new SweepTask.One(4, OptionalInt.of(1)));
        assertEquals(List.of("voltage = 400"), bench.begun);
        assertEquals(2, done(folder.read(), new SweepTask.Collect()).count(PointStatus.FINISHED));
    }

    @Test
    void aFolderOfVersionOneIsCollectedAndGoesOnElsewhere() throws Exception {
        folder = Bench.copyStoredSweep(scratch);
        List<String> table = Files.readAllLines(folder.table());
        assertEquals(
                List.of(PointStatus.FINISHED, PointStatus.FINISHED, PointStatus.WAITING),
                statuses(done(folder.read(), new SweepTask.Collect())));
        assertEquals(table, Files.readAllLines(folder.table()));
        assertEquals(3, done(folder.read(), Bench.RUN).count(PointStatus.FINISHED));
        assertEquals(List.of("voltage = 400"), bench.begun);
        Files.delete(file);
        assertEquals(3, done(folder.read(), new SweepTask.Collect()).count(PointStatus.FINISHED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": "whitney-sweep", "version": 2} | later version
            {"format": "whitney-sweep", "version": 1} | lacks "set"
            {"format": "whitney-sw                    | damaged
            []                                        | damaged
            """)
    void aSweepThatCannotBeReadIsLeftAlone(String text, String cause) throws Exception {
        Path stored = Files.writeString(Files.createDirectory(folder.path()).resolve("sweep.json"), text);
        refuses(sweep("voltage=100"), cause);
        assertEquals(text, Files.readString(stored));
    }

    @Test
    void aTableThatLacksItsEndGivesNoLastValue() throws Exception {
        folder = Bench.copyStoredSweep(scratch);
        Path table = folder.path().resolve("points/voltage=100/diagnostics.csv");
        Files.writeString(table, Files.readString(table).stripTrailing());
        Row row = done(folder.read(), new SweepTask.Collect()).rows().getFirst();
        assertEquals(PointStatus.FAILED, row.status());
        assertTrue(row.message().contains("a line end"), row.message());
    }
}
