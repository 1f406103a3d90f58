package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.results.openpmd.IterationWriter;
import org.whitneypic.results.openpmd.SpeciesRecords;

/** The source {@code file}. */
class FileSourceTest extends SourceFixture {

    private List<Loaded> table(String text) throws IOException, InputException {
        Files.writeString(folder.resolve("p.csv"), text.replace('|', '\n'));
        return load("file", "path", "p.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,vy|0.25,0.5,2000",
                "VY;Y;X|2000;0,5;0,25",
                "id,x,y,z,vx,vy,vz,weight|17,0.25,0.5,0,0,2e3,0,1",
                "x [mm],y (cm),vy [km/s]|250,50,2"
            })
    void missingColumnsAreZeroAndWeightIsOne(String text) throws Exception {
        Loaded particle = table(text).getFirst();
        assertEquals(new Loaded(particle.cell(), new Vec3(0.25, 0.5, 0), new Vec3(0, 2000, 0), 1), particle);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({"in, 0.0254", "Metre, 1", "micron, 1e-6", "µm, 1e-6", "NM, 1e-9"})
    void aPositionMayBeInAnyUnitThatAFieldTableTakes(String unit, double metres) throws Exception {
        assertEquals(
                0.5,
                table("x [" + unit + "],y|" + 0.5 / metres + ",0.25")
                        .getFirst()
                        .position()
                        .x(),
                1e-15);
    }

    @Test
    void aForeignColumnIsSkippedWithAWarning() throws Exception {
        assertEquals(
                new Vec3(0.25, 0.5, 0),
                table("x,remarks,y|0.25,first,0.5").getFirst().position());
        assertTrue(warnings.toString().contains("\"remarks\" is skipped"));
    }

    @ParameterizedTest
    @EnumSource(Pusher.class)
    void anOpenPmdSnapshotLoadsAsItWasWritten(Pusher pusher) throws Exception {
        var electron = new Species("e/α", -Constants.QE, Constants.ME, true);
        var proton = new Species("p", Constants.QE, 1836 * Constants.ME, true);
        List<SpeciesRecords> species = Stream.of(electron, proton)
                .map(each -> SpeciesRecords.of(
                        new ParticleSnapshot(
                                3,
                                0,
                                each,
                                new long[] {9},
                                new double[] {0.25, 0.5, 0},
                                new double[] {2e8, 0, -1e8},
                                new double[] {7}),
                        pusher))
                .toList();
        new IterationWriter("p%T", "0", 1).write(folder.resolve("p3"), 3, 0, species);
        Loaded particle = load("file", "path", "p3", "species", "e/α").getFirst();
        assertEquals(new Vec3(0.25, 0.5, 0), particle.position());
        assertEquals(0, particle.velocity().minus(new Vec3(2e8, 0, -1e8)).norm(), 1e-6);
        assertEquals(7, particle.weight());
        assertEquals(List.of(), warnings);
        load("file", "path", "p3", "species", "p", "iteration", 3);
        assertTrue(warnings.toString().contains("another charge or mass"));
        String message = assertThrows(InputException.class, () -> load("file", "path", "p3"))
                .getMessage();
        assertTrue(message.contains("p3") && message.contains("several species"), message);
    }

    @Test
    void zCountsOnlyAmongTetrahedra() throws Exception {
        assertEquals(0, table("x,y,z|0.5,0.5,0.25").getFirst().position().z());
        assertTrue(warnings.toString().contains("z is taken as 0"));
        mesh = Grids.box(1, 1, 1, new Vec3(1, 1, 1));
        assertEquals(0.25, table("x,y,z|0.5,0.5,0.25").getFirst().position().z(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            x,y,wieght|0,0,1         > p.csv:1: > Did you mean "weight"?
            x [ft],y|0,0             > p.csv:1: > unit "ft"
            x,y|0,0||1.5,0.5         > p.csv:4: > outside the mesh
            x,y,vz|0,0,3e8           > p.csv:2: > light
            x,y,weight|0,0,1|0,0,-2  > p.csv:3: > negative
            x,y|0,0|0,NaN            > p.csv:3: > NaN
            """)
    void aBadTableIsRefusedAtItsLine(String text, String place, String cause) {
        String message = assertThrows(InputException.class, () -> table(text)).getMessage();
        assertTrue(message.contains(place) && message.contains(cause), message);
    }

    @Test
    void theTemperatureOfATableIsThatOfItsSpread() throws Exception {
        table("x,y,vx,weight" + "|0.1,0.1,1e6,3|0.9,0.9,5e6,1".repeat(50));
        assertEquals(
                Constants.ME * 3e12 / Constants.QE,
                surveys.getFirst().estimate().temperature(),
                1e-12);
    }
}
