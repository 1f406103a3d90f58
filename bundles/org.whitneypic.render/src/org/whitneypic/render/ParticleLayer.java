package org.whitneypic.render;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;

/**
 * Draws a species' particles: the more of them are in sight, the smaller and fainter, so that their density shows. Each
 * takes the shade of its species' colour that stands out on the ground beneath it.
 */
final class ParticleLayer {
    /** Up to so many particles in sight have a rim. */
    private static final int FEW = 300;
    /** Past so many in sight, each is one pixel. */
    private static final int MANY = 60_000;

    private final Raster raster;
    private final Raster ground;
    private final Viewport viewport;
    private final Cloud cloud;
    private final int onDark;
    private final int onLight;

    ParticleLayer(Raster raster, Raster ground, Viewport viewport, Cloud cloud) {
        this.raster = raster;
        this.ground = ground;
        this.viewport = viewport;
        this.cloud = cloud;
        onDark = Theme.DARK.series(cloud.series());
        onLight = Theme.LIGHT.series(cloud.series());
    }

    void draw() {
        trails(1.5, Rgb.BLACK, 0.5);
        trails(0, onDark, 1);
        double[] positions = cloud.particles().positions();
        int seen = inSight(positions);
        if (seen > MANY) {
            specks(positions, Math.clamp(0.5 * raster.pixels.length / seen, 0.1, 0.9));
        } else {
            dots(positions, viewport.scale() * Math.clamp(7 / Math.pow(seen, 0.25), 0.6, 4), seen <= FEW);
        }
    }

    private int shade(double x, double y) {
        return ground.isDarkAt(x, y) ? onDark : onLight;
    }

    private int inSight(double[] positions) {
        int count = 0;
        for (int i = 0; i < positions.length; i += 3) {
            count += raster.contains(viewport.column(positions[i]), viewport.row(positions[i + 1])) ? 1 : 0;
        }
        return count;
    }

    private void dots(double[] positions, double radius, boolean rimmed) {
        for (int i = 0; i < positions.length; i += 3) {
            double x = viewport.column(positions[i]);
            double y = viewport.row(positions[i + 1]);
            if (raster.contains(x, y)) {
                if (rimmed) {
                    raster.disc(x, y, radius + viewport.scale(), Rgb.BLACK, 0.7);
                }
                raster.disc(x, y, radius, rimmed ? onDark : shade(x, y), rimmed ? 1 : 0.85);
            }
        }
    }

    /** Counts the particles of each pixel first, which touches far less memory than colouring them one by one. */
    private void specks(double[] positions, double opacity) {
        byte[] counts = new byte[raster.pixels.length];
        for (int i = 0; i < positions.length; i += 3) {
            double x = viewport.column(positions[i]);
            double y = viewport.row(positions[i + 1]);
            if (raster.contains(x, y)) {
                int index = (int) y * raster.width() + (int) x;
                counts[index] = (byte) Math.min(Byte.MAX_VALUE, counts[index] + 1);
            }
        }
        double[] covers = new double[Byte.MAX_VALUE + 1];
        Arrays.setAll(covers, count -> 1 - Math.pow(1 - opacity, count));
        for (int index = 0; index < counts.length; index++) {
            int rgb = Rgb.isDark(ground.pixels[index]) ? onDark : onLight;
            raster.pixels[index] = Rgb.mix(raster.pixels[index], rgb, covers[counts[index]]);
        }
    }

    /**
     * Joins a particle's earlier places where they follow its path closely, and otherwise leaves a dot at each.
     *
     * @param rim what is added to their width, in points
     */
    private void trails(double rim, int rgb, double strength) {
        List<ParticleSnapshot> earlier = cloud.earlier();
        for (int k = 0; k < earlier.size(); k++) {
            ParticleSnapshot from = earlier.get(k);
            ParticleSnapshot to = k + 1 < earlier.size() ? earlier.get(k + 1) : cloud.particles();
            double opacity = strength * (0.35 + 0.65 * (k + 1) / earlier.size());
            for (int i = 0; i < from.count(); i++) {
                int j = Arrays.binarySearch(to.ids(), from.ids()[i]);
                double x = viewport.column(from.positions()[3 * i]);
                double y = viewport.row(from.positions()[3 * i + 1]);
                if (j >= 0 && isNearlyStraight(from, i, to, j)) {
                    double nextX = viewport.column(to.positions()[3 * j]);
                    double nextY = viewport.row(to.positions()[3 * j + 1]);
                    raster.line(x, y, nextX, nextY, (1.8 + rim) * viewport.scale(), rgb, opacity);
                } else {
                    raster.disc(x, y, (1.6 + rim / 2) * viewport.scale(), rgb, opacity);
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
