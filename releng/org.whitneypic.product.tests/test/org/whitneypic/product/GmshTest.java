package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A case whose mesh is a script, with the Gmsh that is installed. */
class GmshTest {
    private static final String SCRIPT = """
            Printf("ran") > "witness";
            SetFactory("OpenCASCADE");
            Rectangle(1) = {0, 0, 0, 1, 1};
            """;

    private static final String CASE = """
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="a">
              <mesh xsi:type="pic:MeshFile" path="a.geo" size="1/20"/>
              <run name="default" steps="1"/>
            </pic:Case>
            """;

    @TempDir
    Path folder;

    @Test
    void onlyTheMeshCommandRunsACasesScript() throws Exception {
        Files.writeString(folder.resolve("a.geo"), SCRIPT);
        Files.writeString(folder.resolve("a.wpic"), CASE);
        Path witness = folder.resolve("witness");
        var whitney = new Whitney(folder, Map.of("XDG_CACHE_HOME", folder.toString()));
        Whitney.Answer check = whitney.call("check", "a.wpic");
        assumeFalse(check.err().contains("Gmsh, which was not found"), "Gmsh is not installed");
        check.refuses("whitney mesh");
        whitney.call("run", "a.wpic").refuses("whitney mesh");
        assertFalse(Files.exists(witness));
        whitney.call("mesh", "a.wpic", "--courant").succeeds().prints("Boundary  80 edges", "s in vacuum");
        Files.delete(witness);
        whitney.call("run", "a.wpic").succeeds();
        assertFalse(Files.exists(witness));
    }
}
