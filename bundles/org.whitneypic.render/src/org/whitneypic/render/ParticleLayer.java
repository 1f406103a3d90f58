package org.whitneypic.render;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;

/** Draws particles: the more of them are in sight, the smaller and fainter, so that their density shows. */
final class ParticleLayer {
    /** Up to so many particles in sight have a rim. */
    private static final int FEW = 300;
    /** Past so many in sight, each is one pixel. */
    private static final int MANY = 60_000;

    private ParticleLayer() {}

    static void draw(Raster raster, Viewport viewport, Cloud cloud, int rgb) {
        trails(raster, viewport, cloud, rgb);
        double[] positions = cloud.particles().positions();
        int seen = inSight(raster, viewport, positions);
        if (seen > MANY) {
            specks(raster, viewport, positions, rgb, Math.clamp(0.5 * raster.pixels.length / seen, 0.1, 0.9));
            return;
        }
        double radius = viewport.scale() * Math.clamp(7 / Math.pow(seen, 0.25), 0.6, 4);
        for (int i = 0; i < positions.length; i += 3) {
            double x = viewport.column(positions[i]);
            double y = viewport.row(positions[i + 1]);
            if (raster.contains(x, y)) {
                if (seen <= FEW) {
                    raster.disc(x, y, radius + viewport.scale(), Rgb.BLACK, 0.7);
                }
                raster.disc(x, y, radius, rgb, seen <= FEW ? 1 : 0.85);
            }
        }
    }

    private static int inSight(Raster raster, Viewport viewport, double[] positions) {
        int count = 0;
        for (int i = 0; i < positions.length; i += 3) {
            count += raster.contains(viewport.column(positions[i]), viewport.row(positions[i + 1])) ? 1 : 0;
        }
        return count;
    }

    private static void specks(Raster raster, Viewport viewport, double[] positions, int rgb, double opacity) {
        for (int i = 0; i < positions.length; i += 3) {
            double x = viewport.column(positions[i]);
            double y = viewport.row(positions[i + 1]);
            if (raster.contains(x, y)) {
                raster.blend((int) x, (int) y, rgb, opacity);
            }
        }
    }

    /** Joins a particle's earlier places where they follow its path closely, and otherwise leaves a dot at each. */
    private static void trails(Raster raster, Viewport viewport, Cloud cloud, int rgb) {
        List<ParticleSnapshot> earlier = cloud.earlier();
        for (int k = 0; k < earlier.size(); k++) {
            ParticleSnapshot from = earlier.get(k);
            ParticleSnapshot to = k + 1 < earlier.size() ? earlier.get(k + 1) : cloud.particles();
            double opacity = 0.2 + 0.7 * (k + 1) / earlier.size();
            for (int i = 0; i < from.count(); i++) {
                int j = Arrays.binarySearch(to.ids(), from.ids()[i]);
                double x = viewport.column(from.positions()[3 * i]);
                double y = viewport.row(from.positions()[3 * i + 1]);
                if (j >= 0 && isNearlyStraight(from, i, to, j)) {
                    double nextX = viewport.column(to.positions()[3 * j]);
                    double nextY = viewport.row(to.positions()[3 * j + 1]);
                    raster.line(x, y, nextX, nextY, 1.5 * viewport.scale(), rgb, opacity);
                } else {
                    raster.disc(x, y, 1.4 * viewport.scale(), rgb, opacity);
                }
            }
        }
    }

    /** Whether the mean of the two velocities explains the way from one place to the other, to within 5%. */
    private static boolean isNearlyStraight(ParticleSnapshot from, int i, ParticleSnapshot to, int j) {
        double miss = 0;
        double way = 0;
        for (int axis = 0; axis < 2; axis++) {
            double moved = to.positions()[3 * j + axis] - from.positions()[3 * i + axis];
            double speed = (from.velocities()[3 * i + axis] + to.velocities()[3 * j + axis]) / 2;
            miss += Math.pow(moved - speed * (to.time() - from.time()), 2);
            way += moved * moved;
        }
        return miss <= 0.05 * 0.05 * way;
    }
}
