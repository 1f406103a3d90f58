package org.whitneypic.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;

/**
 * Turns vertices, cells and groups, as a file or a generator lists them, into a checked {@link Mesh}. Unused vertices,
 * doubled cells and either orientation are fine. A builder builds once.
 */
public final class MeshBuilder {
    /** The most cells, and the most vertices, that a mesh may be given. */
    public static final int LIMIT = 100_000_000;

    private final int dimension;
    private final DoubleStream.Builder vertices = DoubleStream.builder();
    private final IntStream.Builder cells = IntStream.builder();
    private final Map<String, IntStream.Builder> facetGroups = new TreeMap<>();
    private final Map<String, IntStream.Builder> cellGroups = new TreeMap<>();
    private int vertexCount;
    private int cellCount;
    private int[] cellNumbers = {};
    private int[] vertexNumbers = {};

    /** Starts a mesh of triangles (dimension 2), which may lie in any plane, or of tetrahedra (3). */
    public MeshBuilder(int dimension) {
        if (dimension != 2 && dimension != 3) {
            throw new IllegalArgumentException("dimension " + dimension);
        }
        this.dimension = dimension;
    }

    /** Adds a vertex and returns its number in this builder, counted from 0. */
    public int addVertex(double x, double y, double z) {
        vertices.add(x).add(y).add(z);
        return vertexCount++;
    }

    /** Adds a cell on vertices that were added before, and returns its number in this builder. */
    public int addCell(int... corners) {
        append(corners, dimension + 1, cells);
        return cellCount++;
    }

    /** Puts a cell that was added before into a group. */
    public void addToCellGroup(String name, int cell) {
        cellGroups.computeIfAbsent(name, _ -> IntStream.builder()).add(Objects.checkIndex(cell, cellCount));
    }

    /** Puts the facet with these vertices, in any order, into a group. */
    public void addToFacetGroup(String name, int... corners) {
        append(corners, dimension, facetGroups.computeIfAbsent(name, _ -> IntStream.builder()));
    }

    private void append(int[] corners, int expected, IntStream.Builder list) {
        if (corners.length != expected) {
            throw new IllegalArgumentException(corners.length + " corners instead of " + expected);
        }
        for (int vertex : corners) {
            list.add(Objects.checkIndex(vertex, vertexCount));
        }
    }

    /**
     * Checks and numbers the mesh.
     *
     * @param origin the file or element that problems are reported on
     * @param warnings is told what was changed or looks unintended
     * @throws InputException if the mesh is empty, too large, degenerate, non-manifold, curved or tangled, or if a
     *     group has a name that no file can hold
     */
    public Mesh build(Place origin, Consumer<Problem> warnings) throws InputException {
        if (cellCount == 0) {
            throw new InputException(origin, "the mesh has no cells. Mesh the geometry before saving it.");
        }
        if (Math.max(cellCount, vertexCount) > LIMIT) {
            throw new InputException(origin, "the mesh has more than " + LIMIT + " cells or vertices. Coarsen it.");
        }
        refuse(
                origin,
                Stream.concat(facetGroups.keySet().stream(), cellGroups.keySet().stream())
                        .flatMap(name -> Group.objectionTo(name).stream())
                        .findFirst()
                        .map(cause -> cause + ". Rename it."));
        Consumer<String> warn = message -> warnings.accept(Problem.warning(origin, message));
        Mesh mesh = assemble(origin, warn);
        Embedding embedding = new Embedding(mesh);
        refuse(
                origin,
                embedding
                        .tangle()
                        .map(point -> "the mesh is tangled: cells overlap near " + point.describe(dimension)
                                + ". Make sure that no two shapes cover the same place (in Gmsh, join them with"
                                + " BooleanFragments), and mesh again."));
        embedding
                .contact()
                .ifPresent(point -> warn.accept("parts of the mesh touch without sharing vertices, first near "
                        + point.describe(dimension) + ", so a wall stands between them. If they are meant to be one"
                        + " body, join them (in Gmsh, with BooleanFragments or Coherence) and mesh again."));
        return mesh;
    }

    /** After building: the mesh's number for each cell, in the order in which they were added. */
    public int[] cellNumbers() {
        return cellNumbers.clone();
    }

    /** After building: the mesh's number for each vertex that was added, or {@link Mesh#NONE} for an unused one. */
    public int[] vertexNumbers() {
        return vertexNumbers.clone();
    }

    private Mesh assemble(Place origin, Consumer<String> warn) throws InputException {
        double[] points = vertices.build().toArray();
        int[] corners = cells.build().toArray();
        refuse(origin, CellShapes.fault(dimension, corners, points));
        Optional<Vec3> offPlane = dimension == 2 ? flatten(points, corners, warn) : Optional.empty();
        Numbering numbering = new Numbering(dimension + 1, corners, points, offPlane.isPresent() ? 3 : dimension);
        cellNumbers = numbering.cellNumbers;
        vertexNumbers = numbering.vertexNumbers;
        Topology.Index index = new Topology.Index(
                dimension, numbering.coordinates.length / 3, numbering.cellVertices.length / (dimension + 1));
        Topology topology = new Topology(dimension, numbering.cellVertices, index);
        refuse(origin, branching(topology, numbering.coordinates));
        refuse(
                origin,
                offPlane.map(point -> "the triangles do not lie in one plane: " + point.describe(3)
                        + " is off it. A 2-D mesh must be flat, not a curved surface. For a 3-D device, mesh its"
                        + " volume with tetrahedra (in Gmsh, add a Physical Volume and run gmsh -3)."));
        return new Mesh(numbering.coordinates, topology, groups(numbering, index, warn));
    }

    /** Moves flat triangles into z = 0, or returns a vertex that shows them not to be flat. */
    private static Optional<Vec3> flatten(double[] points, int[] triangles, Consumer<String> warn) {
        Plane plane = new Plane(points, triangles);
        Optional<Vec3> outlier = plane.outlier();
        if (outlier.isEmpty()) {
            plane.flatten(points);
            plane.warning().ifPresent(warn);
        }
        return outlier;
    }

    private Optional<String> branching(Topology topology, double[] points) {
        if (topology.branchingFacet == Mesh.NONE) {
            return Optional.empty();
        }
        int first = dimension * topology.branchingFacet;
        return Optional.of("the mesh is non-manifold: more than two cells share the "
                + (dimension == 2 ? "edge " : "face ")
                + CellShapes.describe(points, topology.facetVertices, first, first + dimension)
                + ". Remove the shapes that overlap or branch there, and mesh again.");
    }

    private List<Group> groups(Numbering numbering, Topology.Index index, Consumer<String> warn) {
        List<Group> groups = new ArrayList<>();
        facetGroups.forEach((name, list) -> {
            int[] facets = findFacets(list.build().map(vertex -> numbering.vertexNumbers[vertex]), index);
            long strays =
                    Arrays.stream(facets).filter(facet -> facet == Mesh.NONE).count();
            if (strays > 0) {
                warn.accept("group " + Suggestions.quote(name) + ": " + strays + " of its " + facets.length
                        + " elements are not sides of any cell, and were left out. Make that "
                        + (dimension == 2 ? "curve" : "surface")
                        + " part of a meshed region (in Gmsh, embed it or use BooleanFragments).");
            }
            if (strays < facets.length) {
                groups.add(new Group(name, dimension - 1, members(Arrays.stream(facets))));
            }
        });
        cellGroups.forEach((name, list) ->
                groups.add(new Group(name, dimension, members(list.build().map(cell -> numbering.cellNumbers[cell])))));
        return groups;
    }

    private int[] findFacets(IntStream vertexList, Topology.Index index) {
        int[] corners = vertexList.toArray();
        int[] facets = new int[corners.length / dimension];
        int[] facet = new int[dimension];
        for (int i = 0; i < facets.length; i++) {
            System.arraycopy(corners, dimension * i, facet, 0, dimension);
            Arrays.sort(facet);
            facets[i] = index.facet(facet);
        }
        return facets;
    }

    /** The numbers other than {@link Mesh#NONE}, ascending and each once. */
    private static int[] members(IntStream numbers) {
        int[] sorted = numbers.filter(number -> number != Mesh.NONE).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }

    private static void refuse(Place origin, Optional<String> fault) throws InputException {
        if (fault.isPresent()) {
            throw new InputException(origin, fault.get());
        }
    }
}
