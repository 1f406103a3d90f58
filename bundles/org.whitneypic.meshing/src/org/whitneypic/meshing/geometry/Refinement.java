package org.whitneypic.meshing.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.Vec3;

/** Uniform refinement: every edge is halved, so a triangle becomes four and a tetrahedron eight. Groups are kept. */
public final class Refinement {
    /** Children by a simplex's points: its corners, and then the middles of its edges in lexical order. */
    private static final int[][] HALVES = {{0, 2}, {2, 1}};

    private static final int[][] QUARTERS = {{0, 3, 4}, {1, 3, 5}, {2, 4, 5}, {3, 4, 5}};
    private static final int[][] TIPS = {{0, 4, 5, 6}, {1, 4, 7, 8}, {2, 5, 7, 9}, {3, 6, 8, 9}};

    /** The three diagonals of the octahedron that the tips leave, each followed by the ring round it. */
    private static final int[][] DIAGONALS = {{4, 9, 5, 6, 8, 7}, {5, 8, 4, 6, 9, 7}, {6, 7, 4, 5, 9, 8}};

    private final Mesh mesh;
    private final MeshBuilder builder;
    private final List<Vec3> points = new ArrayList<>();

    private Refinement(Mesh mesh) {
        this.mesh = mesh;
        builder = new MeshBuilder(mesh.dimension());
    }

    public static Mesh of(Mesh mesh, int times, Place place) throws InputException {
        if (mesh.cellCount() * Math.pow(2, (double) mesh.dimension() * times) > Mesher.MOST_CELLS) {
            throw Mesher.tooLarge(place);
        }
        Mesh refined = mesh;
        for (int i = 0; i < times; i++) {
            refined = once(refined, (a, b) -> a.plus(b).times(0.5), place);
        }
        return refined;
    }

    static Mesh once(Mesh mesh, BinaryOperator<Vec3> midpoint, Place place) throws InputException {
        if ((long) mesh.cellCount() << mesh.dimension() > Mesher.MOST_CELLS) {
            throw Mesher.tooLarge(place);
        }
        var refinement = new Refinement(mesh);
        refinement.addVertices(midpoint);
        IntStream.range(0, mesh.cellCount()).forEach(refinement::split);
        mesh.groups().forEach(refinement::keep);
        return refinement.builder.build(place, warning -> {});
    }

    private void addVertices(BinaryOperator<Vec3> midpoint) {
        IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position).forEach(points::add);
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            points.add(
                    midpoint.apply(mesh.position(mesh.edgeVertex(edge, 0)), mesh.position(mesh.edgeVertex(edge, 1))));
        }
        points.forEach(point -> builder.addVertex(point.x(), point.y(), point.z()));
    }

    /** The new numbers of a cell's corners and then of its edges' middles, without those at one corner if given. */
    private int[] pointsOf(int cell, int without) {
        IntStream.Builder numbers = IntStream.builder();
        IntStream.rangeClosed(0, mesh.dimension())
                .filter(corner -> corner != without)
                .forEach(corner -> numbers.add(mesh.cellVertex(cell, corner)));
        int edge = 0;
        for (int a = 0; a < mesh.dimension(); a++) {
            for (int b = a + 1; b <= mesh.dimension(); b++, edge++) {
                if (a != without && b != without) {
                    numbers.add(mesh.vertexCount() + mesh.cellEdge(cell, edge));
                }
            }
        }
        return numbers.build().toArray();
    }

    /** The shortest diagonal keeps tetrahedra from degenerating, however often they are refined. */
    private void split(int cell) {
        int[] numbers = pointsOf(cell, Mesh.NONE);
        for (int[] child : mesh.dimension() == 2 ? QUARTERS : TIPS) {
            builder.addCell(pick(numbers, child));
        }
        if (mesh.dimension() == 3) {
            int[] axis = Arrays.stream(DIAGONALS)
                    .min(Comparator.comparingDouble(d -> points.get(numbers[d[0]])
                            .minus(points.get(numbers[d[1]]))
                            .norm()))
                    .orElseThrow();
            for (int k = 0; k < 4; k++) {
                builder.addCell(pick(numbers, axis[0], axis[1], axis[2 + k], axis[2 + (k + 1) % 4]));
            }
        }
    }

    private void keep(Group group) {
        int children = 1 << mesh.dimension();
        group.members().forEach(member -> {
            if (group.dimension() == mesh.dimension()) {
                IntStream.range(0, children).forEach(k -> builder.addToCellGroup(group.name(), member * children + k));
            } else {
                int cell = mesh.facetCell(member, 0);
                int[] numbers = pointsOf(cell, mesh.oppositeCorner(cell, member));
                for (int[] child : mesh.dimension() == 2 ? HALVES : QUARTERS) {
                    builder.addToFacetGroup(group.name(), pick(numbers, child));
                }
            }
        });
    }

    private static int[] pick(int[] numbers, int... which) {
        return Arrays.stream(which).map(i -> numbers[i]).toArray();
    }
}
