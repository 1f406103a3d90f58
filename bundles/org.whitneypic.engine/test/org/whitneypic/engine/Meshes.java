package org.whitneypic.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Meshes for tests. */
public final class Meshes {
    private Meshes() {}

    /** The unit square or cube, with its inner vertices moved at random by up to a fifth of a cell. */
    public static Mesh jittered(int dimension, int n, long seed) {
        var random = new SplittableRandom(seed);
        double reach = (dimension == 2 ? 0.2 : 0.14) / n;
        DoubleUnaryOperator jitter = x -> x > 1e-9 && x < 1 - 1e-9 ? x + random.nextDouble(-reach, reach) : x;
        return unit(
                dimension,
                n,
                p -> new Vec3(jitter.applyAsDouble(p.x()), jitter.applyAsDouble(p.y()), jitter.applyAsDouble(p.z())));
    }

    public static Mesh regular(int dimension, int n) {
        return unit(dimension, n, p -> p);
    }

    private static Mesh unit(int dimension, int n, UnaryOperator<Vec3> move) {
        return dimension == 2 ? Grids.rectangle(n, n, 1, 1, move) : Grids.box(n, n, n, new Vec3(1, 1, 1), move);
    }

    /** A mesh whose sides are all walls of one kind. */
    public static Device enclosed(Mesh mesh, Impact impact) {
        return new Device(
                mesh,
                mesh.groups().stream()
                        .filter(group -> group.dimension() < mesh.dimension())
                        .map(side -> new Wall(side, impact))
                        .toList());
    }

    /** Barycentric coordinates that are uniform in a cell. */
    public static double[] randomPoint(int dimension, SplittableRandom random) {
        double[] lambda = DoubleStream.generate(random::nextExponential)
                .limit(dimension + 1)
                .toArray();
        Vectors.scale(lambda, 1 / Arrays.stream(lambda).sum());
        return lambda;
    }

    public static Vec3 randomVector(double deviation, SplittableRandom random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(deviation);
    }
}
