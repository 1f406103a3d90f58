package org.whitneypic.engine.setup;

import org.whitneypic.mesh.Group;

/**
 * A named part of the boundary.
 *
 * @param facets where walls overlap, the first one counts
 */
public record Wall(Group facets, Impact impact, Surface surface) {}
