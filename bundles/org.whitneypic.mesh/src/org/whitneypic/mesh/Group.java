package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.whitneypic.io.Suggestions;

/** A named set of a mesh's cells, or of its facets. Groups may overlap, and a facet group may lie inside the mesh. */
public final class Group {
    private static final int LONGEST_NAME = 1000;
    /** What both a line of text and XML can hold. */
    private static final Pattern NAME =
            Pattern.compile("[^\\x00-\\x08\\x0a-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]{0," + LONGEST_NAME + "}+");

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

    /** Why no mesh file can hold a group of this name, if none can. */
    public static Optional<String> objectionTo(String name) {
        return NAME.matcher(name).matches()
                ? Optional.empty()
                : Optional.of("the name of the group " + Suggestions.quote(name)
                        + " has a line break, a control character or more than " + LONGEST_NAME + " characters");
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
