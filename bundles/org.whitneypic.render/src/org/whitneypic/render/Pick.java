package org.whitneypic.render;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * What lies at a place in a picture.
 *
 * @param mesh the mesh that was drawn, whose numbers these are
 * @param point in m; among tetrahedra on the cut or the wall that is seen, and of no certain depth if there is none
 * @param cell the cell there, or {@link Mesh#NONE}
 * @param facet the facet there, or the nearest within reach, that is on the boundary or in a group; or
 *     {@link Mesh#NONE}
 * @param reach how far a click may miss, in m at the picture's zoom from left to right
 * @param stretch as in {@link Viewport}
 */
public record Pick(Mesh mesh, Vec3 point, int cell, int facet, double reach, Orientation orientation, double stretch) {
    /** How far a place is from the line of sight, in m. */
    public double distance(Vec3 place) {
        return offset(place, 1);
    }

    /** How far from the pick a place appears in the picture, where 1 is just within reach. */
    public double miss(Vec3 place) {
        return offset(place, stretch) / reach;
    }

    private double offset(Vec3 place, double upwards) {
        Vec3 way = place.minus(point);
        return Math.hypot(way.dot(orientation.right()), upwards * way.dot(orientation.up()));
    }
}
