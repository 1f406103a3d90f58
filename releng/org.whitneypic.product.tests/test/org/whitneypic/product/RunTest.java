package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code whitney run} prints, and where its results go. */
class RunTest {
    private static final String CASE = "cyclotron.wpic";

    @TempDir
    Path folder;

    private Whitney whitney;

    @BeforeEach
    void copyExample() throws IOException {
        whitney = new Whitney(folder);
        whitney.example(CASE);
    }

    @Test
    void aRunTellsOfItselfOnStandardErrorAndFillsANewFolderBesideTheCase() throws Exception {
        Whitney.Answer answer = whitney.call("run", CASE, "--steps", "2.5e2", "--threads", "3")
                .succeeds()
                .says("250 steps", "Courant", "Gauss", "energy", "cyclotron.run-1");
        assertEquals("", answer.out());
        assertFalse(answer.err().contains("\r"), "a log holds no progress bar");

        var results = new Results(folder.resolve("cyclotron.run-1"));
        assertEquals(
                List.of(0.0, 100.0, 200.0, 250.0),
                results.diagnostics().stream().map(row -> row.get("step")).toList());
        JsonObject summary = results.summary();
        assertEquals("finished", summary.get("status").getAsString());
        assertEquals(250, summary.get("steps").getAsLong());
        assertEquals(3, summary.get("threads").getAsInt());
        assertEquals("vector", summary.get("kernel").getAsString());
        byte[] mesh = Files.readAllBytes(folder.resolve("meshes/square.msh"));
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(mesh));
        assertTrue(summary.get("input_hashes").toString().contains(hash));
    }

    @Test
    void earlierResultsAreReplacedOnlyWhenAsked() throws Exception {
        whitney.call("run", CASE, "--steps", "20", "--out", "out").succeeds();
        Path notes = Files.writeString(folder.resolve("out/notes.txt"), "mine");
        whitney.call("run", CASE, "--steps", "10", "--out", "out").refuses("out: ", "--overwrite");
        assertTrue(Files.exists(folder.resolve("out/vtk/fields-20.vtu")));

        whitney.call("run", CASE, "--steps", "10", "--out", "out", "--overwrite")
                .succeeds();
        assertFalse(Files.exists(folder.resolve("out/vtk/fields-20.vtu")));
        assertTrue(Files.exists(folder.resolve("out/vtk/fields-10.vtu")));
        assertEquals("mine", Files.readString(notes));
    }

    @Test
    void neitherTheLocaleNorSpacesAndAccentsInPathsChangeAByte() throws Exception {
        whitney.call("run", CASE, "--steps", "200", "--out", "plain").succeeds();
        Path study = Files.createDirectory(folder.resolve("étude à 50% #1"));
        new Whitney(study).example(CASE);
        new Whitney(folder, Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR"))
                .call("run", study.getFileName() + "/" + CASE, "--steps", "200", "--out", "résultats 1/a b")
                .succeeds()
                .says("résultats 1/a b");
        for (String name : List.of("diagnostics.csv", "csv/edges-200.csv", "vtk/fields.pvd", "vtk/fields-200.vtu")) {
            assertEquals(
                    -1, Files.mismatch(folder.resolve("plain/" + name), folder.resolve("résultats 1/a b/" + name)));
        }
    }

    @Test
    void badInputNamesItsPlaceAndMakesNoFolder() throws Exception {
        Path file = folder.resolve(CASE);
        Files.writeString(file, Files.readString(file).replace("\"1e-10\"", "\"1e-9\""));
        whitney.call("run", CASE, "--out", "out").refuses(CASE + ":", "Courant");
        assertFalse(Files.exists(folder.resolve("out")));
        whitney.call("check", CASE).refuses(CASE + ":", "Courant");
    }

    @Test
    void anUnknownVariableIsRefusedWithTheKnownOnes() throws Exception {
        whitney.call("run", CASE, "--set", "feild=1").refuses("feild", "field", "speed");
    }

    @Test
    void aRunThatBreaksDownExitsWithOneAndKeepsItsResults() throws Exception {
        Path file = folder.resolve(CASE);
        Files.writeString(file, Files.readString(file).replace("bz=\"field\"", "bz=\"field\" ex=\"sqrt(2.5e-8 - t)\""));
        Whitney.Answer answer = whitney.call("run", CASE, "--out", "out").exitsWith(1);
        var results = new Results(folder.resolve("out"));
        assertEquals("failed", results.summary().get("status").getAsString());
        answer.says(results.summary().get("message").getAsString());
        assertEquals(200, results.diagnostics().get(2).get("step"));
    }
}
