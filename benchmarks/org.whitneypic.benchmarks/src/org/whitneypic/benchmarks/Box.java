package org.whitneypic.benchmarks;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/**
 * The unit square in triangles, or the unit cube in tetrahedra, with its inner vertices moved at random.
 *
 * @param divisions of each side
 */
public record Box(int dimension, int divisions) {
    /** How far a vertex may move along each axis, in divisions. */
    private static final double JITTER = 0.15;

    /** The same mesh each time, with the groups of {@link Grids}. */
    public Mesh mesh() {
        var random = new SplittableRandom(1);
        return dimension == 2
                ? Grids.rectangle(divisions, divisions, 1, 1, point -> moved(point, random))
                : Grids.box(divisions, divisions, divisions, new Vec3(1, 1, 1), point -> moved(point, random));
    }

    private Vec3 moved(Vec3 point, SplittableRandom random) {
        if (IntStream.range(0, dimension).mapToDouble(point::get).anyMatch(x -> x == 0 || x == 1)) {
            return point;
        }
        double[] shift = random.doubles(dimension, -JITTER, JITTER).toArray();
        return point.plus(new Vec3(shift[0], shift[1], dimension == 2 ? 0 : shift[2]).times(1.0 / divisions));
    }

    public int cells() {
        return (dimension == 2 ? 2 : 6 * divisions) * divisions * divisions;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d %s", cells(), dimension == 2 ? "triangles" : "tetrahedra");
    }
}
