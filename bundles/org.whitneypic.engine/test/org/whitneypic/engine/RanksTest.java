package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.whitneypic.engine.emission.Births;
import org.whitneypic.engine.emission.Emitter;
import org.whitneypic.engine.emission.Hit;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Gradients;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Tiling;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Several ranks change the time that a run takes, and not its answer. */
class RanksTest {
    private static Outcome advance(Engine engine, int steps) throws BreakdownException {
        List<Measurement> rows = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            engine.step();
            if (i % 5 == 0 || i == steps - 1) {
                rows.add(engine.measure());
            }
        }
        return new Outcome(rows, engine.fields(), engine.particles(0));
    }

    private static void assertClose(double[] expected, double[] found) {
        double scale = Arrays.stream(expected).map(Math::abs).max().orElse(0);
        assertArrayEquals(expected, found, 1e-10 * scale);
    }

    private static double[] numbers(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }

    private static void assertAgree(Outcome expected, Outcome found) {
        found.assertConserving();
        assertArrayEquals(expected.particles().ids(), found.particles().ids());
        List<Function<Outcome, double[]>> results = List.of(
                run -> run.particles().positions(),
                run -> run.particles().velocities(),
                run -> run.particles().weights(),
                run -> run.fields().electric(),
                run -> run.fields().magnetic(),
                run -> run.fields().currentDensity(),
                run -> run.fields().chargeDensity(),
                run -> numbers(run.last().wallCharges()),
                run -> numbers(run.last().emitted()),
                run -> new double[] {
                    run.last().electricEnergy(),
                    run.last().magneticEnergy(),
                    run.last().kineticEnergy()
                },
                run -> run.last().probes().stream()
                        .mapToDouble(probe -> probe.electric().x())
                        .toArray());
        results.forEach(result -> assertClose(result.apply(expected), result.apply(found)));
        assertEquals(expected.last().counts(), found.last().counts());
    }

    /**
     * It adds a probe, a magnetic field, and an anode that gives back a particle, weighted by its field, for each hit.
     */
    private static Trial everything(int dimension) throws Exception {
        Trial trial = ResumeTest.device(dimension, 7);
        Mesh mesh = trial.discretization.device().mesh();
        trial.probes =
                List.of(new Vec3(0.1, 0.2, dimension == 2 ? 0 : 0.3), new Vec3(0.6, 0.9, dimension == 2 ? 0 : 0.8));
        trial.initial = new FieldPair(VectorField.ZERO, VectorField.constant(0, 1e-4, 1e-4));
        List<Side> sides = mesh.facetGroup("left")
                .orElseThrow()
                .members()
                .mapToObj(facet ->
                        new Side(mesh.facetCell(facet, 0), mesh.oppositeCorner(mesh.facetCell(facet, 0), facet)))
                .toList();
        trial.emitters = List.of(trial.emitters.getFirst(), new Emitter() {
            @Override
            public void emit(Births births) {
                // It only answers.
            }

            @Override
            public List<Side> watched() {
                return sides;
            }

            @Override
            public void answer(Hit hit, Births births) {
                double weight = 1e3 * births.electricField(hit.side()).norm() + births.count();
                births.add(0, hit.side().cell(), hit.lambda(), new Vec3(3e7, 0, 0), weight, hit.fraction());
            }
        });
        return trial;
    }

    /** Seven ranks are more than these meshes have tiles. */
    @ParameterizedTest
    @CsvSource({
        "2, ELECTROMAGNETIC, 2",
        "2, ELECTROSTATIC, 3",
        "3, ELECTROMAGNETIC, 3",
        "3, ELECTROSTATIC, 2",
        "2, ELECTROMAGNETIC, 7"
    })
    void allPhysicsAgreesWithOneProcess(int dimension, Physics physics, int ranks) throws Exception {
        Trial trial = everything(dimension);
        trial.physics = physics;
        trial.threads = ranks == 2 ? 2 : 1;
        assertAgree(
                Ranks.lead(1, trial::start, engine -> advance(engine, 25)),
                Ranks.lead(ranks, trial::start, engine -> advance(engine, 25)));
    }

    @ParameterizedTest
    @CsvSource({"ELECTROMAGNETIC, 3, 1", "ELECTROSTATIC, 1, 2", "ELECTROMAGNETIC, 2, 3"})
    void aCheckpointResumesOnAnyNumberOfRanks(Physics physics, int before, int after) throws Exception {
        Trial trial = everything(2);
        trial.physics = physics;
        Deque<Long> saved = new ArrayDeque<>();
        Outcome unbroken = Ranks.lead(before, trial::start, engine -> {
            advance(engine, 10);
            engine.save(new ResumeTest.Recording(saved, false));
            return advance(engine, 10);
        });
        assertAgree(
                unbroken,
                Ranks.lead(
                        after,
                        exchange -> trial.resume(new ResumeTest.Recording(new ArrayDeque<>(saved), true), exchange),
                        engine -> advance(engine, 10)));
    }

    /** A light bunch that starts in one corner of a box and flies to the opposite one in about 250 steps. */
    private static Trial bunch() {
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 12, 1), Impact.REFLECT));
        var random = new SplittableRandom(1);
        double speed = 0.7 / (250 * trial.timeStep);
        for (int i = 0; i < 40_000; i++) {
            trial.add(
                    0,
                    new Vec3(random.nextDouble(0.02, 0.3), random.nextDouble(0.02, 0.3), 0),
                    new Vec3(speed, speed, 0),
                    1e3);
        }
        return trial;
    }

    @Test
    void aDriftingLoadIsRebalancedWithoutATrace() throws Exception {
        Trial trial = bunch();
        long[] ids = {3, 20_000, 39_999};
        List<double[]> tracks = new ArrayList<>();
        List<Outcome> runs = new ArrayList<>();
        for (int ranks : new int[] {1, 3}) {
            runs.add(Ranks.lead(ranks, trial::start, engine -> {
                Supplier<ParticleSnapshot> tracker = engine.tracker(0, ids);
                DoubleStream.Builder track = DoubleStream.builder();
                for (int i = 0; i < 250; i++) {
                    engine.step();
                    Arrays.stream(tracker.get().positions()).forEach(track);
                }
                assertEquals(ranks > 1, engine.rebalancings() > 0);
                assertEquals(250L * 40_000, engine.particleSteps());
                tracks.add(track.build().toArray());
                return advance(engine, 2);
            }));
        }
        assertEquals(250 * 3 * ids.length, tracks.get(1).length);
        assertClose(tracks.get(0), tracks.get(1));
        assertAgree(runs.get(0), runs.get(1));
    }

    @Test
    void aFailureOnOneRankEndsThemAll() {
        Trial trial = bunch();
        ScalarField pole = (x, y, z, t) -> x > 0.25 && y > 0.25 && t > 0 ? Double.NaN : 0;
        trial.applied = new FieldPair(new VectorField(pole, ScalarField.ZERO, ScalarField.ZERO), VectorField.ZERO);
        var failure =
                assertThrows(ExecutionException.class, () -> Ranks.lead(3, trial::start, engine -> advance(engine, 5)));
        assertInstanceOf(BreakdownException.class, failure.getCause());
    }

    @Property(seed = "5", tries = 50)
    void noRankExceedsItsShareByMoreThanATile(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int ranks) {
        Tiling tiling = Tiling.of(5000);
        double[] work =
                new SplittableRandom(seed).doubles(tiling.tileCount(), 1, 100).toArray();
        var partition = new Partition(tiling, work, ranks);
        assertTrue(partition.heaviest(work) <= Arrays.stream(work).sum() / ranks + 100);
        for (int cell = 0; cell < tiling.cellCount(); cell++) {
            int owner = partition.ownerOfCell(cell);
            assertTrue(partition.firstCell(owner) <= cell && cell < partition.endCell(owner));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRankHoldsOnlyItsPartOfFieldsMatricesAndParticles(Physics physics) throws Exception {
        var trial =
                new Trial(Meshes.enclosed(Meshes.jittered(2, 48, 1), Impact.REFLECT)).addPlasma(20_000, 1e6, 1e9, 1);
        trial.physics = physics;
        long alone = Ranks.lead(1, trial::start, RanksTest::numbersHeld);
        assertTrue(Ranks.lead(4, trial::start, RanksTest::numbersHeld) < 0.33 * alone);
    }

    /**
     * The real numbers that an engine can reach, but for those of the mesh and its forms, and other ranks' messages.
     */
    private static long numbersHeld(Engine engine) throws IllegalAccessException {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> waiting = new ArrayList<>(List.of(engine));
        long count = 0;
        while (!waiting.isEmpty()) {
            Object next = waiting.removeLast();
            if (next == null || !seen.add(next)) {
                continue;
            }
            switch (next) {
                case double[] numbers -> count += numbers.length;
                case Object[] items -> waiting.addAll(Arrays.asList(items));
                case Collection<?> items -> waiting.addAll(items);
                case Mesh _, Forms _, Gradients _, Exchange _, Discretization _ -> {}
                default -> {
                    for (Class<?> type = next.getClass(); !type.getModule().isNamed(); type = type.getSuperclass()) {
                        for (Field field : type.getDeclaredFields()) {
                            if (!Modifier.isStatic(field.getModifiers())) {
                                field.setAccessible(true);
                                waiting.add(field.get(next));
                            }
                        }
                    }
                }
            }
        }
        return count;
    }
}
