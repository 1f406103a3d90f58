package org.whitneypic.results;

/** A way to store fields and particles. */
public enum SnapshotFormat {
    /** Series of VTK unstructured grids, for ParaView. */
    VTK,
    /** Plain tables of particles and of edge voltages. */
    CSV
}
