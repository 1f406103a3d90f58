package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The built command, called from a scratch folder with no display. */
record Whitney(Path folder, Map<String, String> environment, List<String> launcher, Path command) {
    private static final Path EXAMPLES = Path.of(System.getProperty("whitney.examples"));
    private static final Pattern STACK_TRACE = Pattern.compile("^\\s+at \\S+\\(|Exception", Pattern.MULTILINE);

    Whitney(Path folder) {
        this(folder, Map.of());
    }

    Whitney(Path folder, Map<String, String> environment) {
        this(folder, environment, List.of(), Path.of(System.getProperty("whitney.command")));
    }

    /** The same under mpirun, with ranks that talk through shared memory and loopback alone. */
    Whitney onRanks(int count, String... options) {
        String mpirun = "mpirun --allow-run-as-root --oversubscribe --bind-to none --mca odls_base_sigkill_timeout 0"
                + " --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo -np " + count;
        List<String> line = new ArrayList<>(launcher);
        line.addAll(List.of(mpirun.split(" ")));
        line.addAll(List.of(options));
        return new Whitney(folder, environment, line, command);
    }

    /** Copies an example here, with the meshes, and makes it write its snapshots as tables too. */
    Path example(String name) throws IOException {
        Files.createDirectories(folder.resolve("meshes"));
        try (var meshes = Files.newDirectoryStream(EXAMPLES.resolve("meshes"), "*.msh")) {
            for (Path mesh : meshes) {
                Files.write(folder.resolve(EXAMPLES.relativize(mesh)), Files.readAllBytes(mesh));
            }
        }
        String text = Files.readString(EXAMPLES.resolve(name));
        return Files.writeString(folder.resolve(name), text.replace("<run ", "<run formats=\"csv vtk\" "));
    }

    /** Runs an example where it lies, just as it is, into the folder {@code out} here. */
    Answer runExample(String name, String... options) throws IOException, InterruptedException {
        List<String> line =
                new ArrayList<>(List.of("run", EXAMPLES.resolve(name).toString(), "--out", "out"));
        line.addAll(List.of(options));
        return call(line.toArray(String[]::new));
    }

    Answer call(String... arguments) throws IOException, InterruptedException {
        try (Started started = start(arguments)) {
            return started.await();
        }
    }

    Started start(String... arguments) throws IOException {
        List<String> line = new ArrayList<>(launcher);
        line.add(command.toString());
        line.addAll(List.of(arguments));
        Path out = Files.createTempFile(folder, "stdout", ".txt");
        Path err = Files.createTempFile(folder, "stderr", ".txt");
        var builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        // The plug-ins of whoever runs the tests stay out of them.
        builder.environment().put("XDG_DATA_HOME", folder.resolve("data").toString());
        builder.environment().putAll(environment);
        return new Started(builder.start(), out, err);
    }

    /** A command that may still be running. Closing it ends it. */
    record Started(Process process, Path out, Path err) implements AutoCloseable {
        Answer await() throws IOException, InterruptedException {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the command hangs");
            return new Answer(process.exitValue(), Files.readString(out), Files.readString(err));
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    /** What a command gave back. */
    record Answer(int exitCode, String out, String err) {
        Answer exitsWith(int expected) {
            assertEquals(expected, exitCode, err);
            assertFalse(STACK_TRACE.matcher(err).find(), err);
            return this;
        }

        Answer succeeds() {
            return exitsWith(0);
        }

        /** Bad input: exit code 2, no result, and a message with all these words. */
        void refuses(String... words) {
            exitsWith(2).says(words);
            assertEquals("", out);
        }

        Answer says(String... words) {
            List.of(words).forEach(word -> assertTrue(err.contains(word), () -> word + " is not in: " + err));
            return this;
        }

        Answer saysOnce(String words) {
            assertEquals(1, err.lines().filter(line -> line.contains(words)).count(), err);
            return this;
        }

        Answer prints(String... words) {
            List.of(words).forEach(word -> assertTrue(out.contains(word), () -> word + " is not in: " + out));
            return this;
        }
    }
}
