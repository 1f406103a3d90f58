package org.whitneypic.editor.design.sketch;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.geometry.Curve;

/**
 * Where the mouse is, and where that snaps to.
 *
 * @param spot on the canvas
 * @param snaps whether other points and the grid attract it; if not, it is rounded to what the screen can tell apart
 */
record Pointer(Lens lens, Vec3 spot, boolean snaps) {

    /** In points: how far a click may miss. */
    static final double REACH = 7;

    Vec3 place() {
        return lens.place(spot.x(), spot.y());
    }

    /** How far away a place appears, in points. */
    double miss(Vec3 place) {
        return lens.spot(place).minus(spot).norm();
    }

    /** How far away a straight line appears, in points. */
    double miss(Vec3 from, Vec3 to) {
        return from.equals(to) ? miss(from) : new Curve.Line(lens.spot(from), lens.spot(to)).distance(spot);
    }

    /** The nearest of some points if one is within reach, or else the nearest place on the grid. */
    Vec3 snapped(List<Vec3> points) {
        return magnet(points).orElseGet(() -> new Vec3(round(place().x(), 0), round(place().y(), 1), 0));
    }

    /** The radius of a circle through one of some points, or else the nearest in steps of the grid. */
    double radius(Vec3 centre, List<Vec3> points) {
        return magnet(points)
                .map(point -> point.minus(centre).norm())
                .orElseGet(() -> round(place().minus(centre).norm(), 0));
    }

    private Optional<Vec3> magnet(List<Vec3> points) {
        return points.stream()
                .filter(point -> snaps && miss(point) <= REACH)
                .min(Comparator.comparingDouble(this::miss));
    }

    private double round(double value, int axis) {
        BigDecimal step = snaps ? lens.gridStep(axis) : lens.fineStep(axis);
        return step.multiply(BigDecimal.valueOf(Math.round(value / step.doubleValue())))
                .doubleValue();
    }
}
