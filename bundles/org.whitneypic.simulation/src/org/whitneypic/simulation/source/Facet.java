package org.whitneypic.simulation.source;

/**
 * One side of an edge of a triangle mesh, or of a face of a tetrahedral one. Equal facets are the same side of the same
 * facet, so they can be keys. Not for plug-ins to implement.
 */
public interface Facet {
    /** {@return its area in m²; for an edge, its length times the slab's depth of 1 m} */
    double area();

    /** {@return the unit normal, pointing away from the wall and into the cell} */
    Vector3 normal();

    /** {@return whether it is a conductor} */
    boolean conducts();

    /** {@return whether it absorbs the particles that come from this side} Only then has it impacts to answer. */
    boolean absorbs();

    /** {@return the cell on this side} */
    Cell cell();

    /**
     * {@return a point of the facet, in metres}
     *
     * @param barycentric the share of each corner: two numbers on an edge, three on a face, with sum 1
     */
    Vector3 point(double... barycentric);
}
