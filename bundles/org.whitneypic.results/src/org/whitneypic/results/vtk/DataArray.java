package org.whitneypic.results.vtk;

/** A named array of a grid. */
public sealed interface DataArray {
    String name();

    /** Floating-point values, {@code components} to each point or cell. */
    record Reals(String name, int components, double[] values) implements DataArray {}

    /** One integer to each point or cell. */
    record Integers(String name, long[] values) implements DataArray {}
}
