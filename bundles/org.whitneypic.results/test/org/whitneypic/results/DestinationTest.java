package org.whitneypic.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.Grids;

/** Which folders a run may take, and what it leaves alone in them. */
class DestinationTest {
    @TempDir
    Path folder;

    private void earlierRun() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            run.append(Samples.row(0, 1));
            run.write(Samples.fields(Grids.rectangle(1, 1, 1, 1), 20));
            run.write(Samples.particles(Samples.ELECTRON, 20, 2), Pusher.BORIS);
            run.finish(Samples.FINISHED);
        }
    }

    private static void assertRefused(Destination destination, String cause) {
        String message = assertThrows(InputException.class, () -> Samples.create(destination))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private Set<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).map(folder::relativize).collect(Collectors.toSet());
        }
    }

    @Test
    void earlierResultsAreKeptUnlessTheyAreToBeOverwritten() throws Exception {
        earlierRun();
        Set<Path> before = files();
        assertRefused(new Destination.At(folder, false), "--overwrite");
        assertEquals(before, files());
        assertEquals(Samples.FINISHED, new StoredRun(folder).summary().outcome());
    }

    @Test
    void overwritingRemovesTheEarlierRunsFilesAndNoOthers() throws Exception {
        earlierRun();
        Set<String> theirs = Set.of("notes.txt", "csv/particles-mine-1.csv", "vtk/fields-20.png", "vtk/view.pvsm");
        for (String name : theirs) {
            Files.writeString(folder.resolve(name), "mine");
        }
        Samples.create(new Destination.At(folder, true)).close();
        assertEquals(
                Stream.concat(theirs.stream(), Stream.of("summary.json", "diagnostics.csv", ".lock"))
                        .map(Path::of)
                        .collect(Collectors.toSet()),
                files());
        assertEquals(0, new StoredRun(folder).diagnostics().rowCount());
    }

    @Test
    void overwritingRemovesTheSnapshotThatAKilledRunWasWriting() throws Exception {
        earlierRun();
        Set<Path> whole = files();
        Set<Path> drafts = new HashSet<>();
        AtomicFile.write(folder.resolve("vtk/fields-20.vtu"), _ -> drafts.addAll(files()));
        drafts.removeAll(whole);
        Path draft = Files.createFile(folder.resolve(drafts.iterator().next()));
        Samples.create(new Destination.At(folder, true)).close();
        assertFalse(Files.exists(draft));
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "diagnostics.csv", "vtk/fields.pvd", "csv/particles-electron-0.csv"})
    void aFileOfAnotherProgramIsNeverReplaced(String name) throws Exception {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "{}");
        assertRefused(new Destination.At(folder, true), "would replace " + Path.of(name));
        assertEquals("{}", Files.readString(file));
    }

    @Test
    void twoRunsCannotWriteIntoOneFolder() throws Exception {
        try (RunFolder _ = Samples.create(folder)) {
            assertRefused(new Destination.At(folder.resolve("."), true), "another run is writing");
        }
        Samples.create(new Destination.At(folder, true)).close();
    }

    @Test
    void aNewFolderBesideTheCaseTakesTheNextNumber() throws Exception {
        var beside = new Destination.Beside(folder.resolve("gun (2).WPIC"));
        try (RunFolder run = Samples.create(beside)) {
            assertEquals(folder.resolve("gun (2).run-1"), run.path());
        }
        Files.createDirectory(folder.resolve("gun (2).run-9"));
        try (RunFolder run = Samples.create(beside)) {
            assertEquals(folder.resolve("gun (2).run-10"), run.path());
        }
    }

    @Test
    void checkingMakesNothing() throws Exception {
        new Destination.At(folder.resolve("a/b"), false).check();
        assertFalse(Files.exists(folder.resolve("a")));
    }

    @Test
    void aFileIsNoFolder() throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertRefused(new Destination.At(file.resolve("below"), true), "is a file, not a folder");
    }

    @Test
    void aFailureToWriteNamesTheFolder() throws Exception {
        try (RunFolder run = Samples.create(folder)) {
            Files.writeString(folder.resolve("vtk"), "");
            run.write(Samples.particles(Samples.ELECTRON, 0, 1), Pusher.BORIS);
            String message = assertThrows(IOException.class, run::settle).getMessage();
            assertTrue(message.startsWith("Results cannot be written into " + folder), message);
        }
    }
}
