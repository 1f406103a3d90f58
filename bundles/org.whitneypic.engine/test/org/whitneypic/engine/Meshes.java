package org.whitneypic.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Meshes for tests. */
public final class Meshes {
    private Meshes() {}

    /** The unit square or cube, with its inner vertices moved at random by up to a fifth of a cell. */
    public static Mesh jittered(int dimension, int n, long seed) {
        var random = new SplittableRandom(seed);
        double reach = (dimension == 2 ? 0.2 : 0.14) / n;
        DoubleSupplier jitter = () -> random.nextDouble(-reach, reach);
        Predicate<Vec3> inner =
                p -> IntStream.range(0, dimension).allMatch(axis -> Math.abs(p.get(axis) - 0.5) < 0.499);
        return unit(
                dimension,
                n,
                p -> inner.test(p)
                        ? p.plus(new Vec3(
                                jitter.getAsDouble(), jitter.getAsDouble(), (dimension - 2) * jitter.getAsDouble()))
                        : p);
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
                        .map(side -> new Wall(side, impact, Surface.CONDUCTOR))
                        .toList());
    }

    /**
     * A mesh with a "region" of the cells whose centroids pass one test, and a "sheet" of the facets whose corners pass
     * another.
     */
    public static Mesh withGroups(Mesh mesh, Predicate<Vec3> region, Predicate<Vec3> sheet) throws InputException {
        var builder = new MeshBuilder(mesh.dimension());
        IntStream.range(0, mesh.vertexCount())
                .mapToObj(mesh::position)
                .forEach(p -> builder.addVertex(p.x(), p.y(), p.z()));
        for (int i = 0; i < mesh.cellCount(); i++) {
            int cell = i;
            builder.addCell(IntStream.rangeClosed(0, mesh.dimension())
                    .map(k -> mesh.cellVertex(cell, k))
                    .toArray());
            if (region.test(mesh.centroid(cell))) {
                builder.addToCellGroup("region", cell);
            }
        }
        for (int i = 0; i < mesh.facetCount(); i++) {
            int facet = i;
            int[] corners = IntStream.range(0, mesh.dimension())
                    .map(k -> mesh.facetVertex(facet, k))
                    .toArray();
            if (Arrays.stream(corners).mapToObj(mesh::position).allMatch(sheet)) {
                builder.addToFacetGroup("sheet", corners);
            }
            mesh.groups().stream()
                    .filter(side -> side.dimension() < mesh.dimension() && side.contains(facet))
                    .forEach(side -> builder.addToFacetGroup(side.name(), corners));
        }
        return builder.build(new Place("test", 0), warning -> {});
    }

    /** A bar of some length along x, two cells across, whose cells are 1/n wide. */
    public static Mesh bar(int dimension, int n, int length) {
        return dimension == 2
                ? Grids.rectangle(n * length, 2, length, 2.0 / n)
                : Grids.box(n * length, 2, 2, new Vec3(length, 2.0 / n, 2.0 / n));
    }

    public static Wall wall(Mesh mesh, String side, Impact impact, Surface surface) {
        return new Wall(mesh.facetGroup(side).orElseThrow(), impact, surface);
    }

    /** The seams along the axes from a given one on. */
    public static List<Seam> seams(Mesh mesh, int firstAxis) throws Seam.Mismatch {
        List<String> sides = List.of("left", "right", "bottom", "top", "back", "front");
        List<Seam> seams = new ArrayList<>();
        for (int axis = firstAxis; axis < mesh.dimension(); axis++) {
            seams.add(Seam.match(
                    mesh,
                    mesh.facetGroup(sides.get(2 * axis)).orElseThrow(),
                    mesh.facetGroup(sides.get(2 * axis + 1)).orElseThrow()));
        }
        return seams;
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
