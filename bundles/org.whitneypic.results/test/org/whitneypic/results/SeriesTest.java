package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.Grids;
import org.whitneypic.results.vtk.GridReader;

/** Whole series of snapshots and tracks: taken up again, replaced, failing, and from earlier versions. */
class SeriesTest {
    @TempDir
    Path folder;

    private Path write(String name, long from, long to) throws IOException {
        Path run = Files.createDirectories(folder.resolve(name));
        try (var snapshots = new Snapshots(run, Samples.ORIGIN, Samples.setup(Samples.ELECTRON, "wall"))) {
            snapshots.resumeAt(from);
            for (long step = from; step < to; step++) {
                snapshots.write(Samples.fields(Grids.rectangle(1, 1, 1, 1), step));
                snapshots.write(Samples.particles(Samples.ELECTRON, step, 3), Pusher.BORIS);
                snapshots.track(Samples.particles(Samples.ELECTRON, step, 2));
            }
            snapshots.settle();
        }
        return run;
    }

    private static List<Path> files(Path run) throws IOException {
        try (Stream<Path> all = Files.walk(run)) {
            return all.filter(Files::isRegularFile)
                    .map(run::relativize)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 2, 4})
    void aSeriesTakenUpAtAnyStepEqualsAnUnbrokenOne(long step) throws IOException {
        Path whole = write("whole", 0, 5);
        Path broken = write("broken", 0, step == 4 ? 4 : 7);
        Files.writeString(broken.resolve("tracks/particles-electron.csv"), "1", StandardOpenOption.APPEND);
        Files.writeString(broken.resolve("vtk/fields.pvd"), "<VTK");
        write("broken", step, 5);
        assertEquals(files(whole), files(broken));
        for (Path file : files(whole)) {
            assertEquals(-1, Files.mismatch(whole.resolve(file), broken.resolve(file)), file.toString());
        }
    }

    @Test
    void overwritingRemovesOurFilesAndNoOthers() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            run.write(Samples.particles(Samples.ELECTRON, 1, 0), Pusher.BORIS);
            run.track(Samples.particles(Samples.ELECTRON, 1, 1));
        }
        Path mine = Files.writeString(folder.resolve("tracks/mine.csv"), "x");
        Samples.create(new Destination.At(folder, true)).close();
        assertFalse(Files.exists(folder.resolve("openpmd")));
        assertEquals(List.of(mine.getFileName()), files(folder.resolve("tracks")));
    }

    @Test
    void aSnapshotThatCannotBeWrittenFailsTheRun() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            Files.writeString(folder.resolve("openpmd"), "");
            run.write(Samples.particles(Samples.ELECTRON, 1, 1), Pusher.BORIS);
            String message = assertThrows(IOException.class, () -> run.finish(Samples.FINISHED))
                    .getMessage();
            assertTrue(message.contains("openpmd is in the way"), message);
        }
    }

    @Test
    void aChangedValueInAGridIsNoticed() throws Exception {
        Path file = write("run", 0, 1).resolve("vtk/particles-electron-0.vtu");
        var text = new StringBuilder(Files.readString(file));
        int at = text.indexOf("</DataArray>", text.indexOf("velocity")) - 30;
        text.setCharAt(at, text.charAt(at) == 'A' ? 'B' : 'A');
        Files.writeString(file, text);
        var stored = new StoredRun(folder.resolve("run"));
        assertThrows(InputException.class, () -> stored.particles(Samples.ELECTRON, new Frame(0, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "compressed"})
    void gridsOfVersionOneOpen(String form) throws Exception {
        GridReader grid = GridReader.read(Path.of("test", "fixtures", "particles-1-" + form + ".vtu"));
        assertArrayEquals(new double[] {0.25, 0.5, 0, 0.75, 0.5, 0}, grid.points(), 1e-15);
        assertArrayEquals(new long[] {0, 1}, grid.integers("id", 2));
        assertArrayEquals(new double[] {2, 3}, grid.reals("weight", 2));
    }
}
