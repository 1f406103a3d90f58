package org.whitneypic.engine.forms;

/**
 * The unknowns of a device. What a seam glues together is one unknown, and a conductor holds its electric forms at
 * zero.
 *
 * @param nodes the vertices, which carry charge and potential; their forms are a cell's corners
 * @param electric e, in V: first on the edges, then along z
 * @param edgeCount how many of the electric unknowns lie on edges
 * @param magnetic b, in Wb
 */
public record Unknowns(Numbering nodes, Numbering electric, int edgeCount, Numbering magnetic) {
    public static Unknowns of(Adjacency adjacency) {
        return new Gluing(adjacency).unknowns();
    }
}
