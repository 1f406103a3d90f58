package org.whitneypic.meshing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.fuzzing.Refusals;
import org.whitneypic.io.InputException;

/** Fuzzes the readers of meshes. */
final class Damage {
    private Damage() {}

    /** Damages a valid file in so many ways, and likewise each file that it brings in, and then restores them. */
    static void assertReadOrRefused(Path file, int inputs) throws IOException, InputException {
        for (Path part : Stream.concat(Stream.of(file), MeshFiles.read(file).companions().stream())
                .toList()) {
            byte[] valid = Files.readAllBytes(part);
            fuzzer(part).run(List.of(valid), inputs, input -> {
                Files.write(part, input);
                read(file);
            });
            Files.write(part, valid);
        }
    }

    static Fuzzer fuzzer(Path file) {
        return new Fuzzer(
                file.getFileName().toString(),
                failure ->
                        failure instanceof InputException && Refusals.isClear(failure.getMessage(), file.getParent()));
    }

    static void read(Path file) throws InputException {
        double measure = MeshFiles.read(file).mesh().measure();
        assertTrue(measure > 0 && Double.isFinite(measure));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
