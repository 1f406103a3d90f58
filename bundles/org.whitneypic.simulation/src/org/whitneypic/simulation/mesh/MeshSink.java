package org.whitneypic.simulation.mesh;

import java.nio.file.Path;
import java.util.List;

/**
 * Takes nodes and elements, in any order and in the file's own unit.
 *
 * @noimplement Whitney implements it, and may add methods.
 */
public interface MeshSink {
    /** Adds a node under any number that no other has. */
    void node(long number, double x, double y, double z) throws MeshException;

    /**
     * Adds a line, triangle or tetrahedron by the numbers of its two, three or four corners. The elements of the
     * highest dimension are the cells, and those one below put facets into their groups.
     */
    void element(List<String> groups, long... corners);

    /** Names another file that the mesh comes from, so that a run records it and a change to it is noticed. */
    void companion(Path file);
}
