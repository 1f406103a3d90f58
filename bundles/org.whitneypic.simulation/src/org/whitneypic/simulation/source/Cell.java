package org.whitneypic.simulation.source;

/** A triangle or tetrahedron of the mesh. Not for plug-ins to implement. */
public interface Cell {

    /** {@return its volume in m³; for a triangle, its area times the slab's depth of 1 m} */
    double volume();

    /** {@return the permittivity of what fills it, in F/m} */
    double permittivity();

    /**
     * {@return a point of the cell, in metres}
     *
     * @param barycentric the share of each corner: three numbers in a triangle, four in a tetrahedron, with sum 1
     */
    Vector3 point(double... barycentric);
}
