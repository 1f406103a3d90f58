package org.whitneypic.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.meshing.Grids;
import org.whitneypic.results.SnapshotFormat;

/** What a mutated run's folder still gives its readers can be drawn. */
class FuzzedPlotsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "diagnostics.csv", "vtk/fields.pvd", "vtk/particles-electron.pvd"})
    void aRunIsDrawnOrRefused(String name) throws Exception {
        new MadeUpRun(Grids.rectangle(1, 1, 1, 1), MadeUpRun.ELECTRONS, Set.of(SnapshotFormat.VTK)).write(folder);
        Path file = folder.resolve(name);
        new Fuzzer("plot of " + name, _ -> false)
                .allocating(128 << 20, 2000)
                .run(List.of(Files.readAllBytes(file)), 3, input -> {
                    Files.write(file, input);
                    draw();
                    draw("--chart", "probe-spectrum,boundary-current,energy-distribution");
                });
    }

    private void draw(String... options) {
        var screen = new Screen();
        int code = screen.execute(
                Stream.concat(Stream.of("plot", folder.toString(), "--size", "480x360"), Stream.of(options))
                        .toArray(String[]::new));
        assertTrue(code == ExitCode.DONE || code == ExitCode.BAD_INPUT, screen.err()::toString);
    }
}
