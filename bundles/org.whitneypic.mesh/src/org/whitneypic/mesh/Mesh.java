package org.whitneypic.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An immutable mesh of triangles in the plane z = 0, or of tetrahedra.
 *
 * <p>Cells lie along a Hilbert curve, and vertices, edges and facets are numbered by first use in that order, so the
 * numbering depends on the geometry alone. Vertices ascend within every cell, edge and facet: cells have either
 * orientation, and a cell's edges point as the mesh's do. In 2-D a facet is the edge of the same number.
 */
public final class Mesh {
    /** No cell: what lies beyond the boundary. */
    public static final int NONE = -1;

    private final int dimension;
    private final double[] coordinates;
    private final Topology topology;
    private final List<Group> groups;
    private final double[] cellMeasures;
    private final double measure;
    private final Bounds bounds;

    Mesh(double[] coordinates, Topology topology, List<Group> groups) {
        this.dimension = topology.dimension;
        this.coordinates = coordinates;
        this.topology = topology;
        this.groups = List.copyOf(groups);
        this.cellMeasures = new double[topology.cellCount];
        Simplex simplex = new Simplex(coordinates, topology);
        Arrays.setAll(cellMeasures, cell -> simplex.load(cell).measure());
        this.measure = Arrays.stream(cellMeasures).sum();
        this.bounds = Bounds.of(coordinates);
    }

    /** 2 for triangles, 3 for tetrahedra. */
    public int dimension() {
        return dimension;
    }

    /** The number of vertices; each belongs to a cell. */
    public int vertexCount() {
        return coordinates.length / 3;
    }

    /** The number of edges. */
    public int edgeCount() {
        return topology.edgeVertices.length / 2;
    }

    /** The number of facets: edges in 2-D, triangles in 3-D. */
    public int facetCount() {
        return topology.facetCells.length / 2;
    }

    /** The number of cells. */
    public int cellCount() {
        return topology.cellCount;
    }

    /** The number of facets that have one cell only. */
    public int boundaryFacetCount() {
        return 2 * facetCount() - (dimension + 1) * cellCount();
    }

    /** A vertex's coordinate along axis 0, 1 or 2. */
    public double coordinate(int vertex, int axis) {
        return coordinates[3 * vertex + axis];
    }

    /** Where a vertex is. */
    public Vec3 position(int vertex) {
        return Vec3.at(coordinates, vertex);
    }

    /** The point of a cell with the given barycentric coordinates, one for each corner. */
    public Vec3 position(int cell, double[] barycentric) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner <= dimension; corner++) {
            sum = sum.plus(position(cellVertex(cell, corner)).times(barycentric[corner]));
        }
        return sum;
    }

    /** The vertex at a cell's corner, from 0 to the dimension. */
    public int cellVertex(int cell, int corner) {
        return topology.cellVertices[(dimension + 1) * cell + corner];
    }

    /** A cell's edge, with k over the pairs of corners 01 02 12 in 2-D and 01 02 03 12 13 23 in 3-D. */
    public int cellEdge(int cell, int k) {
        return topology.cellEdges[topology.edgesPerCell * cell + k];
    }

    /** The facet opposite a cell's corner. */
    public int cellFacet(int cell, int corner) {
        return topology.cellFacets[(dimension + 1) * cell + corner];
    }

    /** The cell beyond the facet opposite a corner, or {@link #NONE}. */
    public int neighbour(int cell, int corner) {
        int facet = cellFacet(cell, corner);
        return facetCell(facet, 0) ^ facetCell(facet, 1) ^ cell;
    }

    /** The vertex where an edge starts (end 0) or stops (end 1). */
    public int edgeVertex(int edge, int end) {
        return topology.edgeVertices[2 * edge + end];
    }

    /** A facet's vertex, with k below the dimension. */
    public int facetVertex(int facet, int k) {
        return topology.facetVertices[dimension * facet + k];
    }

    /** The cell on side 0 or 1 of a facet. Side 0 has the lower number; side 1 is {@link #NONE} on the boundary. */
    public int facetCell(int facet, int side) {
        return topology.facetCells[2 * facet + side];
    }

    /** The corner of a cell that lies opposite one of its facets. */
    public int oppositeCorner(int cell, int facet) {
        for (int corner = 0; corner <= dimension; corner++) {
            if (cellFacet(cell, corner) == facet) {
                return corner;
            }
        }
        throw new IllegalArgumentException("cell " + cell + " has no facet " + facet);
    }

    /** A cell's area or volume, which is positive. */
    public double cellMeasure(int cell) {
        return cellMeasures[cell];
    }

    /** Whether a cell's corners, in their order, are counter-clockwise or right-handed. */
    public boolean isPositive(int cell) {
        return simplex().load(cell).isPositive();
    }

    /** A facet's length or area. */
    public double facetMeasure(int facet) {
        Vec3 origin = position(facetVertex(facet, 0));
        Vec3 side = position(facetVertex(facet, 1)).minus(origin);
        if (dimension == 2) {
            return side.norm();
        }
        return side.cross(position(facetVertex(facet, 2)).minus(origin)).norm() / 2;
    }

    /** The area or volume of the whole mesh. */
    public double measure() {
        return measure;
    }

    /** The mean of a cell's corners. */
    public Vec3 centroid(int cell) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner <= dimension; corner++) {
            sum = sum.plus(position(cellVertex(cell, corner)));
        }
        return sum.times(1.0 / (dimension + 1));
    }

    /** The mean of a facet's corners. */
    public Vec3 facetCentroid(int facet) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < dimension; k++) {
            sum = sum.plus(position(facetVertex(facet, k)));
        }
        return sum.times(1.0 / dimension);
    }

    /** The gradient of a corner's barycentric coordinate in a cell, computed on each call. */
    public Vec3 gradient(int cell, int corner) {
        return simplex().load(cell).gradient(corner);
    }

    /** The smallest box around the mesh. */
    public Bounds bounds() {
        return bounds;
    }

    /** This mesh with all coordinates multiplied by a positive factor, and the same numbering and groups. */
    public Mesh scaled(double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("scale factor " + factor);
        }
        if (factor == 1) {
            return this;
        }
        return new Mesh(Arrays.stream(coordinates).map(value -> value * factor).toArray(), topology, groups);
    }

    /** This mesh with further groups of facets, none empty. One that has the name of an old group replaces it. */
    public Mesh withFacetGroups(Map<String, int[]> facetsByName) {
        List<Group> all = new ArrayList<>(groups);
        all.removeIf(group -> group.dimension() < dimension && facetsByName.containsKey(group.name()));
        facetsByName.forEach((name, facets) -> all.add(new Group(
                name, dimension - 1, Arrays.stream(facets).sorted().distinct().toArray())));
        all.sort(Comparator.comparingInt(Group::dimension).thenComparing(Group::name));
        return new Mesh(coordinates, topology, all);
    }

    /** The groups of facets, then those of cells, each sorted by name. */
    public List<Group> groups() {
        return groups;
    }

    /** The group of facets with this name. */
    public Optional<Group> facetGroup(String name) {
        return group(dimension - 1, name);
    }

    /** The group of cells with this name. */
    public Optional<Group> cellGroup(String name) {
        return group(dimension, name);
    }

    private Optional<Group> group(int groupDimension, String name) {
        return groups.stream()
                .filter(group ->
                        group.dimension() == groupDimension && group.name().equals(name))
                .findFirst();
    }

    /** New working space for the geometry of one cell at a time. */
    Simplex simplex() {
        return new Simplex(coordinates, topology);
    }
}
