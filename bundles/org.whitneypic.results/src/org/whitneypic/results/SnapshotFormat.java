package org.whitneypic.results;

/** A way to store fields and particles. */
public enum SnapshotFormat {
    /** Series of VTK unstructured grids, for ParaView. */
    VTK,
    /** Plain tables of particles and of edge voltages. */
    CSV,
    /** Particles in HDF5 files that follow openPMD 1.1. */
    OPENPMD
}
