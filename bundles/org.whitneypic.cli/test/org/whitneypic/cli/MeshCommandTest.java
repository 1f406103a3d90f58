package org.whitneypic.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.simulation.MeshQuality;

/** Descriptions of meshes. */
class MeshCommandTest {
    private final Screen screen = new Screen();

    @TempDir
    Path folder;

    @Test
    void theJsonOfAGridHasItsCountsAndKeepsAnAccentInAscii() throws Exception {
        Path file = folder.resolve("grid.msh");
        GmshWriter.write(Grids.rectangle(2, 1, 6, 4), file);
        Files.writeString(file, Files.readString(file).replace("left", "côté"));
        assertEquals(ExitCode.DONE, screen.execute("mesh", file.toString(), "--json"));
        assertTrue(screen.out().toString().chars().allMatch(c -> c < 128));
        JsonObject json = JsonParser.parseString(screen.out().toString()).getAsJsonObject();
        assertEquals(6, json.get("vertices").getAsInt());
        assertEquals(9, json.get("edges").getAsInt());
        assertEquals(4, json.get("cells").getAsInt());
        assertEquals(6, json.get("boundary_facets").getAsInt());
        assertEquals(24, json.get("measure").getAsDouble(), 1e-12);
        assertEquals(3, json.get("shortest_edge").getAsDouble(), 1e-12);
        assertEquals(5, json.get("longest_edge").getAsDouble(), 1e-12);
        assertEquals(2 * 1 / 2.5, json.get("least_quality").getAsDouble(), 1e-12);
        assertTrue(json.getAsJsonArray("groups")
                .contains(JsonParser.parseString("{\"name\": \"côté\", \"dimension\": 1, \"size\": 1}")));
    }

    @Test
    void aBoxIsDescribedInWordsForThreeDimensions() {
        Mesh box = Grids.box(1, 1, 1, new Vec3(1, 2, 3));
        String text = new MeshReport(box, MeshQuality.of(box), Optional.empty()).text();
        assertTrue(text.contains("12 triangles") && text.contains("tetrahedra"), text);
        assertTrue(text.contains("Volume    6") && text.contains("z 0 to 3"), text);
    }

    @Test
    void aMeshThatIsWrittenAsVtuIsDescribedAsBefore() throws Exception {
        Path file = folder.resolve("grid.msh");
        Path copy = folder.resolve("grid.VTU");
        GmshWriter.write(Grids.rectangle(2, 1, 6, 4), file);
        assertEquals(ExitCode.DONE, screen.execute("mesh", file.toString(), "--json", "--out", copy.toString()));
        assertTrue(Files.readString(copy).contains("<VTKFile"));
        var again = new Screen();
        assertEquals(ExitCode.DONE, again.execute("mesh", copy.toString(), "--json"));
        assertEquals(screen.out().toString(), again.out().toString());
    }

    @Test
    void aGroupsNameStaysTextInJsonAndThroughConversion() throws Exception {
        String name = "../x a,b =1+1 é<&> \"q\" \\ \t'";
        Path file = folder.resolve("grid.msh");
        GmshWriter.write(Grids.rectangle(2, 1, 6, 4), file);
        Files.writeString(file, Files.readString(file).replace("left", name));
        for (String next : List.of("a.vtu", "b.msh", "c.vtu")) {
            var shown = new Screen();
            Path copy = folder.resolve(next);
            assertEquals(ExitCode.DONE, shown.execute("mesh", file.toString(), "--json", "--out", copy.toString()));
            JsonObject json = JsonParser.parseString(shown.out().toString()).getAsJsonObject();
            JsonObject first = json.getAsJsonArray("groups").get(0).getAsJsonObject();
            assertEquals(name, first.get("name").getAsString());
            file = copy;
        }
    }

    @Test
    void aMeshIsNotConvertedOverItself() throws Exception {
        Path file = Files.writeString(folder.resolve("a.msh"), "mine");
        assertEquals(ExitCode.BAD_INPUT, screen.execute("mesh", file.toString(), "--out", folder + "/./a.msh"));
        assertTrue(screen.err().toString().contains("the file being read"));
        assertEquals("mine", Files.readString(file));
    }
}
