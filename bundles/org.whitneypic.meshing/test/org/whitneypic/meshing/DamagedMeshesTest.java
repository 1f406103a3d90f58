package org.whitneypic.meshing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives a mesh or a clear refusal, in little time and memory. {@link DialectsTest} has more seeds. */
class DamagedMeshesTest {
    private static final int INPUTS = 30;

    @TempDir
    Path folder;

    static List<Path> exports() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("test", "fixtures"))) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().matches(".*(geo|attributes)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("exports")
    void asOtherProgramsWriteIt(Path file) throws Exception {
        Damage.assertReadOrRefused(Files.copy(file, folder.resolve(file.getFileName())), INPUTS);
    }

    @Test
    void asWhitneyWritesIt() throws Exception {
        Path gmsh = folder.resolve("own.msh");
        GmshWriter.write(Grids.rectangle(2, 2, 1, 1), gmsh);
        Damage.assertReadOrRefused(gmsh, 3 * INPUTS);
        Path vtu = folder.resolve("own.vtu");
        VtuWriter.write(Grids.rectangle(2, 2, 1, 1), vtu);
        Damage.assertReadOrRefused(vtu, 3 * INPUTS);
    }

    @Test
    void inUtf16() throws Exception {
        String text = Files.readString(Path.of("test", "fixtures", "block-22-parametric.msh"));
        Damage.assertReadOrRefused(
                Files.writeString(folder.resolve("wide.msh"), text, StandardCharsets.UTF_16), INPUTS);
    }

    @Test
    void beforeOrAfterItWasPacked() throws Exception {
        Path file = folder.resolve("packed.gz");
        List<byte[]> plain = new ArrayList<>();
        List<byte[]> packed = new ArrayList<>();
        for (Path export : exports()) {
            plain.add(Files.readAllBytes(export));
            packed.add(Damage.gzip(plain.getLast()));
        }
        Damage.fuzzer(file).run(plain, 2 * INPUTS, input -> Damage.read(Files.write(file, Damage.gzip(input))));
        Damage.fuzzer(file).run(packed, 2 * INPUTS, input -> Damage.read(Files.write(file, input)));
    }
}
