package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the example plug-in, built and tested as its README says, and then added to the product. */
class PluginsTest {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final String NAME = "com.example.photocathode";

    private static final String FAULTY = """
            package com.example.photocathode;

            import org.whitneypic.simulation.source.*;

            public class Faulty implements ParticleSource {
                private Parameters given;

                public void prepare(SourceContext context) {
                    given = context.parameters();
                }

                public void emit(Step step, EmissionSink sink) throws SourceException {
                    if (step.number() == 3 && given.number("charge") == 1) {
                        throw new IllegalStateException("out of order");
                    } else if (step.number() == 3) {
                        sink.add(new Vector3(1e-3, 1e-3, 0), new Vector3(Double.NaN, 0, 0), 1, 0);
                    }
                }
            }
            """;

    @TempDir
    static Path workshop;

    private static Path home;
    private static Path example;
    private static String bunch;
    private static Whitney.Answer build;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheExample() throws Exception {
        home = Path.of(System.getProperty("whitney.command")).toRealPath().getParent();
        example = workshop.resolve("my plug-ins/photocathode");
        Folders.copy(Path.of(System.getProperty("whitney.examples"), "photocathode"), example);
        Files.writeString(example.resolve("src/Faulty.java"), FAULTY);
        bunch = example.resolve("bunch.wpic").toString();
        String junit = Stream.of(System.getProperty("java.class.path").split(":"))
                .filter(entry -> entry.matches(".*/(junit-|opentest4j|open-test|apiguardian)[^/]*\\.jar"))
                .collect(Collectors.joining(":"));
        String script = example.resolve("build.sh").toString();
        try (var started = Scripts.start(workshop, "env", "JUNIT=" + junit, "sh", script, home.toString())) {
            build = started.await();
        }
    }

    @Test
    void theExamplePassesItsOwnTests() {
        build.prints("4 tests successful").succeeds();
    }

    @Test
    void theExamplesBunchCrossesTheGapOnceItsJarIsDroppedIn() throws Exception {
        Path dropins = folder.resolve("data/whitney/dropins");
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        var whitney = new Whitney(
                folder, Map.of("XDG_DATA_HOME", folder + "/data", "JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir=" + scratch));
        whitney.call("check", bunch).refuses("photocathode", "no such source type", dropins.toString(), "--plugins");
        List<String> caches = listing(home.resolve("cache"));

        jar(dropins.resolve("photocathode.jar"), MANIFEST, text -> text);
        var answer =
                whitney.call("run", bunch, "--run", "arrival", "--out", "out").succeeds();
        assertFalse(answer.err().contains("warning"), answer.err());
        var results = new Results(folder.resolve("out"));
        assertEquals(-1e-8, results.diagnostics().getLast().get("anode.charge"), 1e-20);
        assertTrue(results.worst("gauss_residual") < 1e-12);
        assertEquals(caches, listing(home.resolve("cache")));
        assertEquals(1, listing(scratch).size(), "the scratch folder is left empty");
    }

    @Test
    void aChangedOrRemovedJarCountsFromTheNextStart() throws Exception {
        var whitney = new Whitney(folder, Map.of("WHITNEY_LIBRARY", folder.toString()));
        Path jar = jar(folder.resolve("dropins/a.JAR"), "plugin.xml", text -> text);
        whitney.call("sources").succeeds().prints("photocathode: A laser", "duration (number in s");
        jar(jar, "plugin.xml", text -> text.replace("A laser", "A flash"));
        whitney.call("sources").succeeds().prints("photocathode: A flash");
        Files.delete(jar);
        assertFalse(whitney.call("sources").succeeds().out().contains("photocathode"));
    }

    @Test
    void aJarOfNoUseIsNamedWithItsCauseAndTheOthersStillWork() throws Exception {
        Path jars = folder.resolve("jars");
        jar(jars.resolve("good.jar"), MANIFEST, text -> text);
        jar(jars.resolve("older.jar"), MANIFEST, text -> text.replace("1.0.0", "0.9.0"));
        jar(jars.resolve("plain.jar"), MANIFEST, _ -> "Manifest-Version: 1.0\n");
        jar(jars.resolve("plural.jar"), MANIFEST, text -> text.replace(";singleton:=true", ""));
        jar(jars.resolve("own.jar"), MANIFEST, text -> text.replace(NAME, "org.whitneypic.sources"));
        jar(jars.resolve("torn.jar"), "plugin.xml", text -> text.replace("</source>", ""));
        jar(
                jars.resolve("needy.jar"),
                MANIFEST,
                text -> text.replace(NAME, "needy")
                        .replace("Import-Package", "Require-Bundle: org.example.optics\r\nImport-Package"));
        Files.writeString(jars.resolve("text.jar"), "no archive");
        var answer = new Whitney(folder).call("--plugins=jars", "sources", "--plugins", "jars/.");
        answer.succeeds().prints("photocathode:", "thermal:");
        Map<String, String> causes = Map.of(
                "older.jar", "good.jar instead",
                "plain.jar", "no bundle",
                "plural.jar", "singleton",
                "own.jar", "of its own",
                "torn.jar", "not well-formed",
                "needy.jar", "lacks Require-Bundle: org.example.optics",
                "text.jar", "cannot be read as a jar");
        causes.forEach((jar, cause) -> assertTrue(
                answer.err().lines().anyMatch(line -> line.contains(jar) && line.contains(cause)), answer.err()));
        assertEquals(causes.size(), answer.err().lines().count(), answer.err());
    }

    @Test
    void theOptionNeedsAFolder() throws Exception {
        var whitney = new Whitney(folder);
        whitney.call("sources", "--plugins", "nowhere").refuses("nowhere", "no such folder");
        whitney.call("sources", "--plugins", bunch).refuses("this is a file");
        whitney.call("sources", "--plugins").refuses("--plugins");
        whitney.call("--plugins", ".", bunch).exitsWith(1).says("the workbench needs a display");
    }

    @Test
    void aSourceThatThrowsOrEmitsNaNEndsTheRunUnderItsPluginsName() throws Exception {
        jar(folder.resolve("jars/faulty.jar"), "plugin.xml", text -> text.replace(".Photocathode", ".Faulty"));
        var whitney = new Whitney(folder);
        var thrown = whitney.call("run", bunch, "--plugins", "jars", "--set", "charge=1", "--out", "thrown");
        assertEquals(1, thrown.says(NAME, "step 3", "out of order").exitCode());
        whitney.call("run", bunch, "--plugins", "jars", "--out", "nan")
                .exitsWith(1)
                .says(NAME, "step 3", "finite");
    }

    /** Copies the example's jar, and edits one file in it. */
    private static Path jar(Path copy, String entry, UnaryOperator<String> edit) throws IOException {
        Files.createDirectories(copy.getParent());
        Files.copy(example.resolve("target/photocathode.jar"), copy, StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), edit.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    private static List<String> listing(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
