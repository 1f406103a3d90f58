package org.whitneypic.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.io.Problem;

/** A run's files after a spreadsheet or an editor has saved them again. */
class SavedAgainTest {
    private static final RunSetup SETUP = Samples.setup(Samples.ELECTRON, "côté");
    private static final List<Measurement> ROWS = List.of(Samples.row(0, 0.25), Samples.row(1, -1.5e-9));

    @TempDir
    Path folder;

    private Path table;
    private Path tracks;

    @BeforeEach
    void writeARun() throws Exception {
        try (RunFolder run = RunFolder.create(new Destination.At(folder, false), Samples.ORIGIN, SETUP)) {
            for (Measurement row : ROWS) {
                run.append(row);
                run.track(Samples.particles(Samples.ELECTRON, row.step(), 2));
            }
        }
        table = folder.resolve("diagnostics.csv");
        tracks = folder.resolve("tracks/particles-electron.csv");
    }

    private static Named<Function<String, byte[]>> form(String name, Function<String, byte[]> save) {
        return Named.of(name, save);
    }

    static Stream<Named<Function<String, byte[]>>> forms() {
        return Stream.of(
                form("marked, with CR LF", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8)),
                form("CR alone", text -> text.replace('\n', '\r').getBytes(UTF_8)),
                form("UTF-16 with tabs", text -> text.replace(',', '\t').getBytes(UTF_16)),
                form(
                        "Latin-1 with decimal commas",
                        text -> text.replace(',', ';')
                                .replaceAll("(?<=\\d)\\.", ",")
                                .getBytes(ISO_8859_1)),
                form("quoted", text -> text.replaceAll("[^,\n]+", "\"$0\"").getBytes(UTF_8)),
                form("empty rows", text -> text.replace("\n", "\n\n,,\n").getBytes(UTF_8)));
    }

    private List<Problem> resume() throws Exception {
        List<Problem> warnings = new ArrayList<>();
        var point = new ResumePoint(2, ROWS.size(), 0, TableMarks.NONE, PhaseSeconds.NONE);
        RunFolder.resume(folder, Samples.ORIGIN, SETUP, point, warnings::add).close();
        return warnings;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void tablesReadAsBeforeAndAResumeKeepsEveryRow(Function<String, byte[]> save) throws Exception {
        List<String> before = List.of(Files.readString(table), Files.readString(tracks));
        Files.write(table, save.apply(before.getFirst()));
        Files.write(tracks, save.apply(before.getLast()));

        List<Measurement> read = new ArrayList<>();
        DiagnosticsTail tail = new StoredRun(folder).tail(SETUP);
        tail.readOn(read::add);
        tail.readOn(read::add);
        assertEquals(ROWS, read);
        assertArrayEquals(
                new double[] {0.25, -1.5e-9},
                new StoredRun(folder).diagnostics().column("côté.charge"));

        assertEquals(List.of(), resume());
        assertEquals(before, List.of(Files.readString(table), Files.readString(tracks)));
        assertFalse(Files.exists(IntactRows.original(table, 2)));
    }

    @Test
    void aResumePutsMovedColumnsBackUnderTheirNames() throws Exception {
        String before = Files.readString(table);
        Files.writeString(table, before.replaceAll("(?m)^([^,]*),(.*)$", "$2,$1"));
        assertEquals(List.of(), resume());
        assertEquals(before, Files.readString(table));
    }

    @Test
    void aResumeThatDropsRowsLeavesThemInAFileThatItNames() throws Exception {
        String narrower = Files.readString(table).replaceAll("(?m),[^,\n]*$", "");
        Files.writeString(table, narrower);
        String warning = resume().getFirst().message();
        assertTrue(warning.contains("2 of its rows") && warning.contains("diagnostics.csv.before-2"), warning);
        assertEquals(narrower, Files.readString(folder.resolve("diagnostics.csv.before-2")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE"})
    void aSummaryReadsAsBefore(String encoding) throws Exception {
        RunSummary before = new StoredRun(folder).summary();
        Path file = folder.resolve("summary.json");
        Files.write(file, Files.readString(file).getBytes(encoding));
        assertEquals(before, new StoredRun(folder).summary());
    }
}
