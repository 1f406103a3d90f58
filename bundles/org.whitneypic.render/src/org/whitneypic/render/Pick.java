package org.whitneypic.render;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * What lies at a place in a picture.
 *
 * @param mesh the mesh that was drawn, whose numbers these are
 * @param point in m
 * @param cell the cell there, or {@link Mesh#NONE}
 * @param facet the nearest facet within reach that is on the boundary or in a group, or {@link Mesh#NONE}
 * @param reach how far a click may miss, in m at the picture's zoom
 */
public record Pick(Mesh mesh, Vec3 point, int cell, int facet, double reach) {}
