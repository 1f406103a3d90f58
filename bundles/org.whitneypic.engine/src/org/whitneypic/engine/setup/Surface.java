package org.whitneypic.engine.setup;

/** What a wall does to the fields. */
public enum Surface {
    /** Tangential E is zero. It may also be a sheet inside the mesh. */
    CONDUCTOR,
    /** Tangential H is zero: a plane of symmetry. */
    MAGNETIC,
    /** The first-order Silver-Müller condition for the adjacent material: waves leave. */
    OPEN
}
