package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that run nothing. */
class CommandsTest {
    @TempDir
    Path folder;

    private Whitney.Answer quietly(String... arguments) throws Exception {
        Whitney.Answer answer = new Whitney(folder).call(arguments).succeeds();
        assertEquals("", answer.err());
        return answer;
    }

    @Test
    void helpAndVersionAreResults() throws Exception {
        quietly("--help").prints("run", "check", "mesh", "sources", "Examples:");
        assertTrue(quietly("--version").out().matches("whitney \\d+\\.\\d+\\.\\d+\\S*\\R"));
    }

    @Test
    void sourcesListsTheInstalledTypesWithUnitsAndDefaults() throws Exception {
        quietly("sources").prints("file:", "thermal:", "list:", "disc:", "partners:", "perCell", "in eV", "default");
    }

    @Test
    void checkEstimatesARunWithoutLoadingSwt() throws Exception {
        Path classes = folder.resolve("classes.log");
        var whitney = new Whitney(folder, Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=classes.log"));
        whitney.example("plasma-ball.wpic");
        whitney.call("check", "plasma-ball.wpic").succeeds().prints("Courant", "Debye", "Memory");
        assertTrue(Files.readString(classes).contains("org.whitneypic.cli"));
        assertFalse(Files.readString(classes).contains("org.eclipse.swt"));
    }

    @Test
    void aCasesMeshIsADiscByEulersFormulaAndSurvivesConversion() throws Exception {
        var whitney = new Whitney(folder);
        whitney.example("plasma-ball.wpic");
        JsonObject mesh = json(whitney.call("mesh", "plasma-ball.wpic", "--json", "--out", "copy.msh")
                .succeeds());
        assertEquals(
                1,
                mesh.get("vertices").getAsInt()
                        - mesh.get("edges").getAsInt()
                        + mesh.get("cells").getAsInt());
        assertEquals(1, mesh.get("measure").getAsDouble(), 1e-12);
        JsonObject copy = json(quietly("mesh", "copy.msh", "--json"));
        assertEquals(mesh.get("edges"), copy.get("edges"));
        assertEquals(mesh.get("groups"), copy.get("groups"));
    }

    private static JsonObject json(Whitney.Answer answer) {
        return JsonParser.parseString(answer.out()).getAsJsonObject();
    }

    @Test
    void aMissingFileIsBadInput() throws Exception {
        new Whitney(folder).call("run", "gone.wpic").refuses("gone.wpic: ", "no such file");
    }
}
