package org.whitneypic.render;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.mesh.Vec3;

/**
 * Draws a species' particles: the more of them are in sight, the smaller and fainter, so that their density shows. Each
 * takes the shade of its species' colour that stands out on the ground beneath it. A few particles, and trails, show
 * faintly through the walls and the cut.
 */
final class ParticleLayer {
    /** Up to so many particles in sight have a rim. */
    private static final int FEW = 300;
    /** Past so many in sight, each is one pixel. */
    private static final int MANY = 60_000;

    private final Pen pen;
    /** The depth without any particles. */
    private final Depth staged;

    private final Raster raster;
    private final Raster ground;
    private final Viewport viewport;
    private final Cloud cloud;
    private final int onDark;
    private final int onLight;

    ParticleLayer(Pen pen, Depth staged, Raster ground, Cloud cloud) {
        this.staged = staged;
        this.pen = pen;
        this.ground = ground;
        raster = pen.raster();
        viewport = pen.viewport();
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
            dots(positions, Math.clamp(7 / Math.pow(seen, 0.25), 0.6, 4), seen <= FEW);
        }
    }

    private int shade(int index) {
        return Rgb.isDark(ground.pixels[index]) ? onDark : onLight;
    }

    /** The number of the pixel that a place is in, or -1. */
    private int pixel(Vec3 place) {
        double x = viewport.column(place);
        double y = viewport.row(place);
        return raster.contains(x, y) ? (int) y * raster.width() + (int) x : -1;
    }

    private int inSight(double[] positions) {
        int count = 0;
        for (int i = 0; i < positions.length / 3; i++) {
            count += pixel(VectorField.at(positions, i)) >= 0 ? 1 : 0;
        }
        return count;
    }

    private void dots(double[] positions, double radius, boolean rimmed) {
        for (int i = 0; i < positions.length / 3; i++) {
            Vec3 place = VectorField.at(positions, i);
            int index = pixel(place);
            if (index >= 0 && rimmed) {
                pen.dot(place, radius + 1, Rgb.BLACK, 0.7);
                boolean behind = staged.hides(index, viewport.nearness(place) + radius * viewport.scale());
                (behind ? pen.seeingThrough() : pen).bead(place, radius, onDark, 1);
            } else if (index >= 0) {
                pen.bead(place, radius, shade(index), 0.85);
            }
        }
    }

    /** Counts the particles of each pixel first, which touches far less memory than colouring them one by one. */
    private void specks(double[] positions, double opacity) {
        Depth depth = pen.depth();
        Depth before = depth.copy();
        byte[] counts = new byte[raster.pixels.length];
        for (int i = 0; i < positions.length / 3; i++) {
            Vec3 place = VectorField.at(positions, i);
            int index = pixel(place);
            double front = depth.isFlat() ? 0 : viewport.nearness(place) + 1;
            if (index >= 0 && !before.hides(index, front)) {
                depth.claim(index, front);
                counts[index] = (byte) Math.min(Byte.MAX_VALUE, counts[index] + 1);
            }
        }
        double[] covers = new double[Byte.MAX_VALUE + 1];
        Arrays.setAll(covers, count -> 1 - Math.pow(1 - opacity, count));
        for (int index = 0; index < counts.length; index++) {
            if (counts[index] > 0) {
                raster.pixels[index] = Rgb.mix(raster.pixels[index], shade(index), covers[counts[index]]);
            }
        }
    }

    /**
     * Joins a particle's earlier places where they follow its path closely, and otherwise leaves a dot at each.
     *
     * @param rim what is added to their width, in points
     */
    private void trails(double rim, int rgb, double strength) {
        Pen faint = pen.seeingThrough();
        List<ParticleSnapshot> earlier = cloud.earlier();
        for (int k = 0; k < earlier.size(); k++) {
            ParticleSnapshot from = earlier.get(k);
            ParticleSnapshot to = k + 1 < earlier.size() ? earlier.get(k + 1) : cloud.particles();
            double opacity = strength * (0.35 + 0.65 * (k + 1) / earlier.size());
            for (int i = 0; i < from.count(); i++) {
                int j = Arrays.binarySearch(to.ids(), from.ids()[i]);
                Vec3 place = VectorField.at(from.positions(), i);
                if (j >= 0 && isNearlyStraight(from, i, to, j)) {
                    faint.line(place, VectorField.at(to.positions(), j), 1.8 + rim, rgb, opacity);
                } else {
                    faint.dot(place, 1.6 + rim / 2, rgb, opacity);
                }
            }
        }
    }

    /** Whether the mean of the two velocities explains the way from one place to the other, to within 5%. */
    private boolean isNearlyStraight(ParticleSnapshot from, int i, ParticleSnapshot to, int j) {
        double miss = 0;
        double way = 0;
        for (int axis = 0; axis < (pen.depth().isFlat() ? 2 : 3); axis++) {
            double moved = to.positions()[3 * j + axis] - from.positions()[3 * i + axis];
            double speed = (from.velocities()[3 * i + axis] + to.velocities()[3 * j + axis]) / 2;
            miss += Math.pow(moved - speed * (to.time() - from.time()), 2);
            way += moved * moved;
        }
        return miss <= 0.05 * 0.05 * way;
    }
}
