package org.whitneypic.engine.setup;

/** What becomes of a particle that meets a wall. */
public enum Impact {
    /** It deposits current up to the wall, and its charge stays there. */
    ABSORB,
    /** It goes on along the mirrored path within the same step. */
    REFLECT
}
