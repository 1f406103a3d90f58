package org.whitneypic.simulation.loading;

import org.whitneypic.mesh.Vec3;
import org.whitneypic.simulation.source.Vector3;

/** Converts between the public vector type and the internal one. */
final class Vectors {

    private Vectors() {}

    static Vector3 forSource(Vec3 vector) {
        return new Vector3(vector.x(), vector.y(), vector.z());
    }

    static Vec3 fromSource(Vector3 vector) {
        return new Vec3(vector.x(), vector.y(), vector.z());
    }
}
