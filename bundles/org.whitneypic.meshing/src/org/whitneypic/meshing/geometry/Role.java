package org.whitneypic.meshing.geometry;

/** What a shape does to those before it. */
public enum Role {
    /** It adds cells. */
    DOMAIN,
    /** It removes them. */
    HOLE,
    /** It names those that are there. */
    REGION
}
