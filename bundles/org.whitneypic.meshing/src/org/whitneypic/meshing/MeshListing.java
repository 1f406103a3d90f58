package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.mesh.PairNumbers;

/**
 * Nodes with tags and elements of any shape, as a file lists them. The elements of the highest dimension become the
 * cells, and those one below can put facets into groups.
 */
final class MeshListing {
    /** Says which groups the elements with one label belong to. */
    @FunctionalInterface
    interface Labels {
        List<String> groups(int dimension, int label);
    }

    private final Supplier<Place> reading;
    private final Allowance allowance;
    private final PairNumbers nodeNumbers = new PairNumbers(0);
    private double[] coordinates = new double[3];
    private int nodeCount;

    /** For each dimension, the simplices: a label, then the numbers of the corner nodes. */
    private final List<IntStream.Builder> simplices =
            Stream.generate(IntStream::builder).limit(4).toList();

    private final int[] counts = new int[Shape.values().length];
    private final Map<Shape, Place> refused = new EnumMap<>(Shape.class);
    private final List<Problem> warnings = new ArrayList<>();
    private boolean higherOrder;

    /** Starts a listing whose problems are reported at the place that is being read. */
    MeshListing(Supplier<Place> reading, Allowance allowance) {
        this.reading = reading;
        this.allowance = allowance;
    }

    void addNode(long tag, double x, double y, double z) throws InputException {
        if (!Double.isFinite(x + y + z)) {
            throw new InputException(
                    reading.get(), "node " + tag + " has a coordinate that is not finite. Mesh the geometry again.");
        }
        int at = 3 * nodeNumbers.number((int) (tag >>> Integer.SIZE), (int) tag);
        if (at == 3 * nodeCount) {
            nodeCount = oneMore(nodeCount, "nodes");
            if (at == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 2 * at);
            }
            coordinates[at] = x;
            coordinates[at + 1] = y;
            coordinates[at + 2] = z;
        } else if (coordinates[at] != x || coordinates[at + 1] != y || coordinates[at + 2] != z) {
            throw new InputException(
                    reading.get(), "node " + tag + " is listed twice, at two positions. Give each its own number.");
        }
    }

    /** Adds an element by the tags of nodes that were added before, corners first. */
    void addElement(Shape shape, long[] nodeTags, int label) throws InputException {
        counts[shape.ordinal()] = oneMore(counts[shape.ordinal()], shape.plural());
        if (!shape.isSimplex()) {
            refused.computeIfAbsent(shape, _ -> reading.get());
        } else if (shape != Shape.POINT) {
            IntStream.Builder list = simplices.get(shape.dimension()).add(label);
            for (int corner = 0; corner <= shape.dimension(); corner++) {
                list.add(node(nodeTags[corner]));
            }
            higherOrder |= shape != Shape.LINE && nodeTags.length > shape.dimension() + 1;
        }
    }

    void warn(Problem warning) {
        warnings.add(warning);
    }

    LoadedMesh build(Place file, Labels labels) throws InputException {
        refuseOtherShapes();
        int dimension = counts[Shape.TETRAHEDRON.ordinal()] > 0 ? 3 : 2;
        if (dimension == 2 && counts[Shape.TRIANGLE.ordinal()] == 0) {
            throw new InputException(
                    file,
                    "the file has no triangles or tetrahedra. Mesh the area or volume, and save all of it (in Gmsh,"
                            + " add a Physical Surface or a Physical Volume, and mesh with gmsh -2 or -3).");
        }
        if (higherOrder) {
            warn(Problem.warning(
                    file,
                    "the mesh has higher-order cells. Only their corners are used, so curved sides become straight."
                            + " Refine the mesh where they matter."));
        }
        MeshBuilder builder = new MeshBuilder(dimension);
        for (int node = 0; node < nodeCount; node++) {
            builder.addVertex(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
        }
        transfer(dimension, true, labels, builder, file);
        transfer(dimension - 1, false, labels, builder, file);
        Mesh mesh = builder.build(file, warnings::add);
        return new LoadedMesh(mesh, warnings);
    }

    private void transfer(int dimension, boolean areCells, Labels labels, MeshBuilder builder, Place file)
            throws InputException {
        int[] records = simplices.get(dimension).build().toArray();
        int[] corners = new int[dimension + 1];
        Map<Integer, List<String>> known = new HashMap<>();
        List<String> groups = List.of();
        for (int at = 0; at < records.length; at += dimension + 2) {
            if (at == 0 || records[at] != records[at - dimension - 2]) {
                groups = known.computeIfAbsent(records[at], label -> labels.groups(dimension, label));
            }
            allowance.spend(groups.size(), file);
            System.arraycopy(records, at + 1, corners, 0, corners.length);
            int cell = areCells ? builder.addCell(corners) : Mesh.NONE;
            for (String group : groups) {
                if (areCells) {
                    builder.addToCellGroup(group, cell);
                } else {
                    builder.addToFacetGroup(group, corners);
                }
            }
        }
    }

    /** Names the shapes of the highest dimension only, since the others are their faces. */
    private void refuseOtherShapes() throws InputException {
        if (refused.keySet().stream().anyMatch(shape -> shape.dimension() == 3)) {
            refused.keySet().removeIf(shape -> shape.dimension() < 3);
        }
        if (!refused.isEmpty()) {
            String found = refused.keySet().stream()
                    .map(shape -> shape.plural() + " (" + counts[shape.ordinal()] + ")")
                    .collect(Collectors.joining(" and "));
            throw new InputException(
                    refused.values().iterator().next(),
                    "the mesh has " + found + ", but cells must be triangles or tetrahedra. Mesh it again with those"
                            + " (in Gmsh, without Recombine).");
        }
    }

    private int node(long tag) throws InputException {
        int node = nodeNumbers.find((int) (tag >>> Integer.SIZE), (int) tag);
        if (node == Mesh.NONE) {
            throw Values.missingNode(reading.get(), tag);
        }
        return node;
    }

    private int oneMore(int count, String what) throws InputException {
        if (count == MeshBuilder.LIMIT) {
            throw new InputException(reading.get(), "the mesh has more than " + count + " " + what + ". Coarsen it.");
        }
        return count + 1;
    }
}
