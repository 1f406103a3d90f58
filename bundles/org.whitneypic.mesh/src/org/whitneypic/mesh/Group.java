package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A named set of a mesh's cells, or of its facets. Groups may overlap, and a facet group may lie inside the mesh. */
public final class Group {
    private final String name;
    private final int dimension;
    private final int[] members;

    Group(String name, int dimension, int[] ascendingMembers) {
        this.name = name;
        this.dimension = dimension;
        this.members = ascendingMembers;
    }

    /** One cell as a group without a name, which is not among the mesh's own. */
    public static Group ofCell(Mesh mesh, int cell) {
        return new Group("", mesh.dimension(), new int[] {cell});
    }

    /** The name, which is unique among the groups of one dimension. */
    public String name() {
        return name;
    }

    /** The mesh's dimension for a group of cells, and one less for a group of facets. */
    public int dimension() {
        return dimension;
    }

    /** The number of members, at least 1. */
    public int size() {
        return members.length;
    }

    /** The number of a member cell or facet; they ascend with the index. */
    public int member(int index) {
        return members[index];
    }

    /** All members, ascending. */
    public IntStream members() {
        return Arrays.stream(members);
    }

    /** Whether a cell or facet is a member. */
    public boolean contains(int member) {
        return Arrays.binarySearch(members, member) >= 0;
    }

    @Override
    public String toString() {
        return name;
    }
}
