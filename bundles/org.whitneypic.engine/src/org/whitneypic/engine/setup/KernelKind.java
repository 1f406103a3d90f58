package org.whitneypic.engine.setup;

/** Which code advances the particles. The two agree to round-off. */
public enum KernelKind {
    /** Several particles at a time, on the Vector API. */
    VECTOR,
    /** One particle at a time, in plain Java. */
    SCALAR;

    /** The vector kernel where this Java runtime has the Vector API, or else the scalar one. */
    public static KernelKind fastest() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector");
            return VECTOR;
        } catch (ClassNotFoundException | LinkageError absent) {
            return SCALAR;
        }
    }
}
