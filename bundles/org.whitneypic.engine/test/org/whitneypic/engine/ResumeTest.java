package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.setup.Antenna;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Material;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A run that is saved and taken up again goes on as if nothing had happened. */
class ResumeTest {
    /** An archive in memory. */
    record Recording(Deque<Long> numbers, boolean isReading) implements Archive {
        @Override
        public long number(long value) {
            if (isReading) {
                return numbers.removeFirst();
            }
            numbers.add(value);
            return value;
        }

        @Override
        public void reals(double[] values, int from, int count) throws IOException {
            for (int i = from; i < from + count; i++) {
                values[i] = real(values[i]);
            }
        }

        @Override
        public byte[] bytes(byte[] value) {
            return value;
        }
    }

    /**
     * A plasma with a lossy, absorbing slab, a ramped electrode, an antenna and a cathode that answers to its charge.
     */
    static Trial device(int dimension, long seed) throws Exception {
        Mesh mesh = Meshes.withGroups(
                Meshes.jittered(dimension, dimension == 2 ? 8 : 3, seed), p -> p.x() > 0.7, p -> false);
        List<Wall> walls = Stream.of("left", "right")
                .map(side -> Meshes.wall(mesh, side, Impact.ABSORB, Surface.CONDUCTOR))
                .toList();
        var slab = new Material(mesh.cellGroup("region").orElseThrow(), 2, 1, 1e-3, true);
        var trial = new Trial(new Device(mesh, walls, Meshes.seams(mesh, 1), List.of(slab)))
                .addPlasma(3000, 4e7, 1e12, seed);
        trial.neutralize = true;
        trial.electrodes =
                List.of(new Electrode(0, ScalarField.ZERO), new Electrode(1, (x, y, z, t) -> 1e3 + 1e12 * t));
        trial.antennas = List.of(new Antenna(Optional.empty(), VectorField.constant(0, 1, 2)));
        int facet = walls.getFirst().facets().member(0);
        var side = new Side(mesh.facetCell(facet, 0), mesh.oppositeCorner(mesh.facetCell(facet, 0), facet));
        double[] centre = IntStream.rangeClosed(0, dimension)
                .mapToDouble(k -> k == side.facet() ? 0 : 1.0 / dimension)
                .toArray();
        trial.emitters = List.of(births -> births.add(
                0,
                side.cell(),
                centre,
                new Vec3(5e7, 0, 0),
                Math.abs(births.surfaceCharge(side)) / Constants.QE / 10,
                0.5));
        return trial;
    }

    private static Outcome finish(Engine engine) throws BreakdownException {
        List<Measurement> rows = new ArrayList<>(List.of(engine.measure()));
        FieldSnapshot first = engine.fields();
        for (int i = 0; i < 15; i++) {
            engine.step();
            rows.add(engine.measure());
        }
        return new Outcome(rows, first, engine.particles(0));
    }

    private static List<Outcome> unbrokenAndResumed(Trial trial, int steps, Runnable change) throws Exception {
        Deque<Long> numbers = new ArrayDeque<>();
        try (Engine engine = trial.start()) {
            for (int i = 0; i < steps; i++) {
                engine.measure();
                engine.step();
            }
            engine.save(new Recording(numbers, false));
            change.run();
            try (Engine resumed = trial.resume(new Recording(numbers, true), Exchange.ALONE)) {
                assertTrue(numbers.isEmpty());
                return List.of(finish(engine), finish(resumed));
            }
        }
    }

    @Property(seed = "41", tries = 10)
    void itGivesTheSameBitsOnOtherThreads(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll Physics physics,
            @ForAll @IntRange(max = 25) int steps)
            throws Exception {
        Trial trial = device(dimension, seed);
        trial.physics = physics;
        List<Outcome> runs = unbrokenAndResumed(trial, steps, () -> trial.threads = 2);
        assertEquals(runs.get(0).rows(), runs.get(1).rows());
        assertArrayEquals(
                runs.get(0).fields().currentDensity(), runs.get(1).fields().currentDensity());
        assertArrayEquals(runs.get(0).particles().ids(), runs.get(1).particles().ids());
        assertArrayEquals(
                runs.get(0).particles().velocities(), runs.get(1).particles().velocities());
    }

    @ParameterizedTest
    @CsvSource({"VECTOR, SCALAR", "SCALAR, VECTOR"})
    void itAgreesToRoundOffWithBlocksOfAnotherLength(KernelKind before, KernelKind after) throws Exception {
        Trial trial = device(2, 1);
        trial.kernel = before;
        List<Outcome> runs = unbrokenAndResumed(trial, 10, () -> trial.kernel = after);
        runs.get(1).assertConserving();
        assertArrayEquals(
                runs.get(0).particles().positions(), runs.get(1).particles().positions(), 1e-12);
    }
}
