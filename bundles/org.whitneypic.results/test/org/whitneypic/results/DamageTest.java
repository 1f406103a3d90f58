package org.whitneypic.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.Grids;

/** Kinds of damage that no checksum shows, and that must cost neither memory nor a crash. */
class DamageTest {
    @TempDir
    Path folder;

    private StoredRun stored;

    @BeforeEach
    void writeARun() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            run.append(Samples.row(0, 1));
            run.write(Samples.fields(Grids.rectangle(1, 1, 1, 1), 0));
            run.finish(Samples.FINISHED);
        }
        stored = new StoredRun(folder);
    }

    private void edit(String name, String pattern, String replacement) throws IOException {
        Path file = folder.resolve(name);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({"dimension,7", "time_step,0", "time_step,1e999", "steps,-1", "planned_steps,-1", "loop_seconds,NaN"})
    void aSummaryOfAnImpossibleRunIsRefused(String key, String value) throws IOException {
        edit("summary.json", "(\"" + key + "\": )[^,]*", "$1" + value);
        assertRefused("no run has", stored::summary);
    }

    @Test
    void aSpeciesWithHalfACharacterInItsNameStillHasAFileName() throws InputException {
        assertEquals(List.of(), stored.particleFrames(new Species("\ud800", 1, 1, true)));
    }

    @Test
    void aSeriesWithATimeThatIsNotFiniteIsRefused() throws IOException {
        edit("vtk/fields.pvd", "0\\.0", "NaN");
        assertRefused("not finite", stored::fieldFrames);
    }

    @Test
    void aRowWithoutEndIsNotHeldWhole() throws IOException {
        String row = "0".repeat(TableText.LONGEST_LINE + 2) + "\n";
        Files.writeString(folder.resolve("diagnostics.csv"), row, StandardOpenOption.APPEND);
        assertRefused("longer than 16 MiB", stored::diagnostics);
    }

    @Test
    void aHeaderOfTooManyColumnsIsNone() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.csv"), ",".repeat(TableText.MOST_COLUMNS) + "\n");
        try (var text = new TableText(file)) {
            assertEquals(List.of(), text.header());
        }
    }

    @Test
    void aKeptMeshThatEndsBeforeItsListsIsRefusedInWords() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(28).put("whitney-mesh".getBytes(UTF_8));
        bytes.putInt(1).putInt(2).putInt(Integer.MAX_VALUE);
        var sum = new CRC32C();
        sum.update(bytes.array(), 0, bytes.position());
        Path file = Files.write(
                folder.resolve("mesh.bin"), bytes.putInt((int) sum.getValue()).array());
        assertEquals(
                "it holds no valid mesh",
                assertThrows(IOException.class, () -> KeptMesh.read(file)).getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "tracks/particles-\0", "tracks/particles-a/../../x"})
    void aCheckpointNamesOnlyTablesOfItsRun(String name) throws IOException {
        assertFalse(FileNames.isTable(name));
        assertTrue(FileNames.isTable("tracks/" + FileNames.track(new Species(name, 1, 1, true))));
    }
}
