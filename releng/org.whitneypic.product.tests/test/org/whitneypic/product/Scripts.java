package org.whitneypic.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Starts a script other than the built product's own. */
final class Scripts {
    private Scripts() {}

    static Whitney.Started start(Path folder, String... line) throws IOException {
        Path out = Files.createTempFile(folder, "stdout", ".txt");
        Path err = Files.createTempFile(folder, "stderr", ".txt");
        var builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return new Whitney.Started(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }
}
