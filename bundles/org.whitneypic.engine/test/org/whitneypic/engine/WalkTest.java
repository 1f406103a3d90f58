package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Heavy grains fly straight, so in a mirrored box each is where its unfolded path says. */
class WalkTest {
    private static final Species GRAIN = new Species("grain", -Constants.QE, 1, true);

    private static void assertBilliards(Mesh mesh, List<Vec3> starts, List<Vec3> velocities, double timeStep, int steps)
            throws BreakdownException {
        var trial = new Trial(Meshes.enclosed(mesh, Impact.REFLECT));
        trial.species = List.of(GRAIN);
        trial.pusher = Pusher.CLASSICAL;

        trial.timeStep = timeStep;
        for (int i = 0; i < starts.size(); i++) {
            trial.add(0, starts.get(i), velocities.get(i), 1);
        }
        Outcome outcome = trial.run(steps, 20);
        assertEquals(starts.size(), outcome.particles().count());
        for (int i = 0; i < starts.size(); i++) {
            Vec3 unfolded = starts.get(i).plus(velocities.get(i).times(timeStep * steps));
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                double folded = Math.abs(Math.IEEEremainder(unfolded.get(axis), 2));
                assertEquals(folded, outcome.position(i).get(axis), 1e-9, "grain " + i);
            }
        }
        outcome.assertConserving();
    }

    @Property(seed = "21", tries = 30)
    void pathsThroughRandomMeshesAreStraight(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int dimension,
            @ForAll @IntRange(min = 2, max = 5) int n)
            throws BreakdownException {
        Mesh mesh = Meshes.jittered(dimension, n, seed);
        var random = new SplittableRandom(seed);
        List<Vec3> starts = Stream.generate(
                        () -> mesh.position(random.nextInt(mesh.cellCount()), Meshes.randomPoint(dimension, random)))
                .limit(40)
                .toList();
        // The classical pusher allows any speed, so some grains cross the whole box in one step.
        List<Vec3> velocities = Stream.generate(
                        () -> Meshes.randomVector(Math.pow(10, random.nextDouble(7, 10.5)), random))
                .limit(40)
                .toList();
        assertBilliards(mesh, starts, velocities, 5e-11, 40);
    }

    @Property(seed = "22", tries = 16)
    void pathsAlongEdgesAndThroughVerticesAreStraight(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 3) int dimension, @ForAll boolean regular)
            throws BreakdownException {
        Mesh mesh = regular ? Meshes.regular(dimension, 3 + (int) (seed & 1)) : Meshes.jittered(dimension, 3, seed);
        List<Vec3> starts = new ArrayList<>();
        List<Vec3> velocities = new ArrayList<>();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            Vec3 tail = mesh.position(mesh.edgeVertex(edge, 0));
            Vec3 span = mesh.position(mesh.edgeVertex(edge, 1)).minus(tail);
            starts.addAll(List.of(tail, tail.plus(span.times(0.5))));
            velocities.addAll(List.of(span.times(0x1p31), span.times(-0x1p31)));
        }
        assertBilliards(mesh, starts, velocities, 0x1p-34, 61);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void thousandsThatChangePlacesInOneTileAllFlyStraight(int dimension) throws BreakdownException {
        Mesh mesh = Meshes.jittered(dimension, 2, 5);
        var random = new SplittableRandom(5);
        List<Vec3> starts = Stream.generate(
                        () -> mesh.position(random.nextInt(mesh.cellCount()), Meshes.randomPoint(dimension, random)))
                .limit(6000)
                .toList();
        List<Vec3> velocities = Stream.generate(() -> Meshes.randomVector(4e9, random))
                .limit(starts.size())
                .toList();
        assertBilliards(mesh, starts, velocities, 5e-11, 12);
    }

    @Test
    void aCrowdThatSweepsTheMeshKeepsItsIdsAndWeights() throws BreakdownException {
        var trial = new Trial(Meshes.enclosed(Meshes.jittered(2, 12, 1), Impact.REFLECT));
        trial.species = List.of(GRAIN);
        var random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            trial.add(0, new Vec3(0.1 + random.nextDouble(0.02), 0.2, 0), new Vec3(2e8, 1e8, 0), i);
        }
        ParticleSnapshot crowd = trial.run(150, 150).particles();
        assertArrayEquals(LongStream.range(0, 5000).toArray(), crowd.ids());
        assertArrayEquals(LongStream.range(0, 5000).asDoubleStream().toArray(), crowd.weights());
    }
}
