package org.whitneypic.engine.setup;

import org.whitneypic.mesh.Group;

/**
 * A perfectly conducting part of the boundary.
 *
 * @param facets its facets; where walls overlap, the first one counts
 */
public record Wall(Group facets, Impact impact) {}
