package org.whitneypic.meshing.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Vec3;

/** Moves free vertices to where the triangles round them are better, as judged by the worst of them. */
final class Smoother {
    /** Triangles this near to equilateral are left alone. */
    private static final double GOOD = 0.995;

    private final Triangulation mesh;
    private final List<Vec3> ring = new ArrayList<>();

    private Smoother(Triangulation mesh) {
        this.mesh = mesh;
    }

    static void smooth(Triangulation mesh, IntPredicate fixed, int sweeps, BooleanSupplier cancelled) {
        var smoother = new Smoother(mesh);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            Mesher.checkCancelled(cancelled);
            IntStream.range(0, mesh.vertexCount()).filter(fixed.negate()).forEach(smoother::relax);
            mesh.restoreDelaunay();
        }
    }

    /** Tries the centroid of the polygon round a vertex, which evens the sizes out, and then half the way there. */
    private void relax(int vertex) {
        ring.clear();
        int edge = mesh.outgoing(vertex);
        do {
            ring.add(mesh.end(edge));
            edge = mesh.turn(edge);
        } while (edge != mesh.outgoing(vertex));
        Vec3 here = mesh.point(vertex);
        double worst = worst(here);
        if (worst > GOOD) {
            return;
        }
        Vec3 moment = Vec3.ZERO;
        double area = 0;
        for (int i = 0; i < ring.size(); i++) {
            Vec3 next = ring.get((i + 1) % ring.size());
            double part = Triangulation.orientation(here, ring.get(i), next);
            moment = moment.plus(here.plus(ring.get(i)).plus(next).times(part / 3));
            area += part;
        }
        Vec3 centroid = moment.times(1 / area);
        for (Vec3 candidate : List.of(centroid, centroid.plus(here).times(0.5))) {
            if (worst(candidate) > Math.min(worst, 0.8)) {
                mesh.move(vertex, candidate);
                return;
            }
        }
    }

    /** The least of 4√3 area / Σ edge², which is 1 for an equilateral triangle. */
    private double worst(Vec3 centre) {
        double worst = 1;
        for (int i = 0; i < ring.size(); i++) {
            Vec3 a = ring.get(i).minus(centre);
            Vec3 b = ring.get((i + 1) % ring.size()).minus(centre);
            worst = Math.min(worst, Math.sqrt(3) * a.cross(b).z() / (a.dot(a) + b.dot(b) - a.dot(b)));
        }
        return worst;
    }
}
