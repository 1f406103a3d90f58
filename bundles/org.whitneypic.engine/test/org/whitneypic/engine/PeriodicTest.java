package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Seams, and the other walls that do not conduct. */
class PeriodicTest {
    @Property(seed = "31", tries = 12)
    void pathsWrapRoundThroughEdgesAndCorners(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll @IntRange(min = 1, max = 4) int n)
            throws Exception {
        Mesh mesh = Meshes.jittered(dimension, n, seed);
        var trial = new Trial(new Device(mesh, List.of(), Meshes.seams(mesh, 0), List.of()));
        trial.species = List.of(new Species("grain", -Constants.QE, 1, true));
        trial.pusher = Pusher.CLASSICAL;
        trial.timeStep = 0x1p-34;
        var random = new SplittableRandom(seed);
        List<Vec3> velocities = Stream.concat(
                        Stream.of(new Vec3(1, 1, 1), new Vec3(-1, 1, 0), new Vec3(0, -1, 0))
                                .map(way -> way.times(0x1p30)),
                        Stream.generate(() -> Meshes.randomVector(1e9, random)).limit(20))
                .toList();
        velocities.forEach(velocity -> trial.add(0, Vec3.ZERO, velocity, 1));
        Outcome outcome = trial.run(77, 11);
        outcome.assertConserving();
        for (int i = 0; i < velocities.size(); i++) {
            for (int axis = 0; axis < dimension; axis++) {
                double unwrapped = velocities.get(i).get(axis) * outcome.last().time();
                assertEquals(0, Math.IEEEremainder(outcome.position(i).get(axis) - unwrapped, 1), 1e-11);
            }
        }
    }

    @Property(seed = "32", tries = 24)
    void aPlasmaKeepsTheLawsBetweenAnyWalls(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll Surface surface,
            @ForAll Physics physics,
            @ForAll @IntRange(max = 2) int walledAxes)
            throws Exception {
        Mesh mesh = Meshes.jittered(dimension, 4, seed);
        List<Wall> walls = Stream.of("left", "right", "bottom", "top")
                .limit(2L * walledAxes)
                .map(side -> Meshes.wall(mesh, side, Impact.ABSORB, surface))
                .toList();
        var trial = new Trial(new Device(mesh, walls, Meshes.seams(mesh, walledAxes), List.of()))
                .addPlasma(200, 4e7, 1e12, seed);
        trial.physics = physics;
        trial.run(80, 8).assertConserving();
    }

    @ParameterizedTest
    @CsvSource({"2, ELECTROMAGNETIC", "3, ELECTROMAGNETIC", "2, ELECTROSTATIC", "3, ELECTROSTATIC"})
    void aColdPlasmaRingsAtThePlasmaFrequency(int dimension, Physics physics) throws Exception {
        Mesh mesh = Meshes.bar(dimension, 24, 1);
        var trial = new Trial(new Device(mesh, List.of(), Meshes.seams(mesh, 0), List.of()));
        double omega = 2e9;
        double density = omega * omega * Constants.EPS0 * Constants.ME / (Constants.QE * Constants.QE);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3 at = mesh.centroid(cell);
            trial.add(0, at, new Vec3(1e4 * Math.sin(2 * Math.PI * at.x()), 0, 0), density * mesh.cellMeasure(cell));
        }
        trial.physics = physics;
        trial.timeStep = 2.5e-11;
        trial.probes = List.of(new Vec3(0.26, 0.03, dimension == 2 ? 0 : 0.02));
        assertEquals(
                1,
                trial.run(500, 1)
                                .frequency(row ->
                                        row.probes().getFirst().electric().x())
                        / omega,
                6e-3);
    }

    /** 31,000 edges are past the size up to which the mass matrix is factored. */
    @Test
    void theIterativeSolverKeepsTheLawsAndTheBytes() throws Exception {
        Mesh mesh = Meshes.jittered(3, 16, 1);
        var trial =
                new Trial(new Device(mesh, List.of(), Meshes.seams(mesh, 0), List.of())).addPlasma(5000, 4e7, 1e13, 1);
        Outcome alone = trial.run(6, 3);
        alone.assertConserving();
        trial.threads = 3;
        assertEquals(alone.rows(), trial.run(6, 3).rows());
    }

    @Test
    void sidesThatAreDividedDifferentlyAreRefusedWithThePlace() {
        Mesh mesh = Grids.rectangle(2, 4, 1, 1, p -> p.x() == 1 && p.y() == 0.5 ? new Vec3(1, 0.6, 0) : p);
        String message =
                assertThrows(Seam.Mismatch.class, () -> Meshes.seams(mesh, 0)).getMessage();
        assertTrue(message.contains(new Vec3(0, 0.5, 0).describe(2)) && message.contains("right"), message);
    }
}
