package org.whitneypic.engine.forms;

import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Where unknowns and points lie. */
public final class Places {
    private Places() {}

    public static Vec3[] ofNodes(Mesh mesh, Numbering nodes) {
        Vec3[] places = new Vec3[nodes.count()];
        nodes.forEach((node, sign, cell, corner) -> places[node] = mesh.position(mesh.cellVertex(cell, corner)));
        return places;
    }

    /** The middle of each electric unknown's edge, or its vertex if it runs along z. */
    public static Vec3[] ofElectric(Mesh mesh, Numbering electric) {
        Simplex simplex = Simplex.of(mesh);
        Vec3[] places = new Vec3[electric.count()];
        electric.forEach((unknown, sign, cell, form) -> {
            boolean onEdge = form < simplex.edges();
            int tail = mesh.cellVertex(cell, onEdge ? simplex.tail(form) : form - simplex.edges());
            int head = onEdge ? mesh.cellVertex(cell, simplex.head(form)) : tail;
            places[unknown] = mesh.position(tail).plus(mesh.position(head)).times(0.5);
        });
        return places;
    }

    /** One Cartesian coordinate of a point in a cell. */
    public static double coordinate(Mesh mesh, int cell, double[] lambda, int axis) {
        double origin = mesh.coordinate(mesh.cellVertex(cell, 0), axis);
        double offset = 0;
        for (int corner = 1; corner < lambda.length; corner++) {
            offset += lambda[corner] * (mesh.coordinate(mesh.cellVertex(cell, corner), axis) - origin);
        }
        return origin + offset;
    }
}
