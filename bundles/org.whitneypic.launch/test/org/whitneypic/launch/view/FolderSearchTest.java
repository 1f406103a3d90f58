package org.whitneypic.launch.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where runs are looked for. */
class FolderSearchTest {
    @TempDir
    Path home;

    @Test
    void runsAreFoundTwoLevelsDeepAndOutsideHiddenFolders() throws IOException {
        for (String name : List.of("gun.run-1", "sweep/strong", "a/b/too-deep", ".trash/old")) {
            Files.writeString(Files.createDirectories(home.resolve(name)).resolve("summary.json"), "{}");
        }
        Files.writeString(home.resolve("gun.wpic"), "");
        assertEquals(
                Set.of(home.resolve("gun.run-1"), home.resolve("sweep/strong")), Set.copyOf(FolderSearch.runsIn(home)));
    }

    @Test
    void aRunIsMeantByItsFolderByAPartOfItAndByTheFolderAround() throws IOException {
        Path snapshots = Files.createDirectories(home.resolve("gun.run-1/vtk"));
        Files.writeString(snapshots.resolveSibling("summary.json"), "{}");
        for (Path chosen : List.of(home, snapshots.getParent(), snapshots)) {
            assertEquals(List.of(home.resolve("gun.run-1")), FolderSearch.meantBy(chosen));
        }
    }

    @Test
    void aMissingFolderHoldsNoRuns() {
        assertEquals(List.of(), FolderSearch.runsIn(home.resolve("gone")));
    }
}
