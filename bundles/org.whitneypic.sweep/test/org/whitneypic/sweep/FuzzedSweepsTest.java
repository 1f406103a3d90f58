package org.whitneypic.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.whitneypic.sweep.Bench.STORED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.io.InputException;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** Mutated values of a variable, and a sweep's folder with any file mutated, give a result or a refusal. */
class FuzzedSweepsTest {

    @TempDir
    Path scratch;

    @Test
    void whatIsVaried() {
        List<byte[]> valid = Stream.of("v = 100 : 500 : 5 , 7", "gap=1e-3 : 2 : 4 : log,max(1, 2),-3", "a=0 : pi : 9")
                .map(text -> text.getBytes(UTF_8))
                .toList();
        new Fuzzer("--vary", ParseException.class::isInstance)
                .allocating(64 << 20, 2000)
                .run(valid, 100, input -> {
                    Variation variation = Variation.parse(new String(input, UTF_8));
                    assertEquals(variation, Variation.parse(variation.written()));
                    var sweep = new Sweep(scratch, RunOptions.DEFAULT, List.of(variation), Analysis.DEFAULT);
                    var folder = new SweepFolder(scratch);
                    for (Point point : sweep.points()) {
                        assertEquals(
                                scratch.resolve("points"),
                                folder.of(point).normalize().getParent());
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sweep.json",
                "points/voltage=100/swept.wpic",
                "points/voltage=100/summary.json",
                "points/voltage=100/diagnostics.csv"
            })
    void aFolderThatIsCollected(String name) throws IOException {
        Files.copy(STORED.resolve("diode.wpic"), scratch.resolve("diode.wpic"));
        SweepFolder folder = Bench.copyStoredSweep(scratch);
        var catalog = new SourceCatalog(RegistryFactory.createRegistry(null, null, null));
        Path file = folder.path().resolve(name);
        new Fuzzer("sweep's " + file.getFileName(), InputException.class::isInstance)
                .allocating(128 << 20, 2000)
                .run(List.of(Files.readAllBytes(file)), 3, input -> {
                    Files.write(file, input);
                    new SweepExecution(
                                    folder.read(), folder, catalog, new SweepListener() {}, new NullProgressMonitor())
                            .carryOut(new SweepTask.Collect());
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"anode.msh", "mesh\0"})
    void anInputThatIsGoneOrCannotBeCountsAsChangedWhereverItIsListed(String input) throws Exception {
        Map<String, String> sorted = new TreeMap<>(Map.of("diode.wpic", "00", input, "00"));
        var origin = new RunOrigin("1", "diode", "main", Instant.EPOCH, 1, Map.of(), sorted);
        var swept = new SweptCase(Bench.sweep(STORED.resolve("diode.wpic"), RunOptions.DEFAULT, "gap=1,2"));
        assertEquals(Optional.of(input), swept.changedInput(origin));
    }
}
