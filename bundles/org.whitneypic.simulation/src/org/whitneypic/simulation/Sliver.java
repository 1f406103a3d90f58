package org.whitneypic.simulation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;

/**
 * A flat cell that is far thinner than the rest of its mesh.
 *
 * @param thickness its least height, in metres
 * @param length its longest edge, in metres
 * @param cost how many times as thick all but the thinnest twentieth of the cells are
 */
record Sliver(int cell, double thickness, double length, double cost) {

    /** A well-shaped cell is at most two or three times as long as it is thick. */
    private static final double FLAT = 10;

    private static final double COSTLY = 3;
    private static final int THINNEST_SHARE = 20;

    /** The cell as a sliver, unless it is well shaped, or many are as thin. */
    static Optional<Sliver> at(Mesh mesh, int cell) {
        double thickness = thickness(mesh, cell);
        double length = IntStream.range(0, mesh.dimension() == 2 ? 3 : 6)
                .map(k -> mesh.cellEdge(cell, k))
                .mapToDouble(edge -> mesh.position(mesh.edgeVertex(edge, 0))
                        .minus(mesh.position(mesh.edgeVertex(edge, 1)))
                        .norm())
                .reduce(0, Math::max);
        if (length < FLAT * thickness) {
            return Optional.empty();
        }
        double[] all = IntStream.range(0, mesh.cellCount())
                .mapToDouble(each -> thickness(mesh, each))
                .sorted()
                .toArray();
        double cost = all[Math.min(Math.ceilDiv(all.length, THINNEST_SHARE), all.length - 1)] / thickness;
        return cost < COSTLY ? Optional.empty() : Optional.of(new Sliver(cell, thickness, length, cost));
    }

    /** A corner's height over the opposite facet is the inverse of its barycentric coordinate's gradient. */
    private static double thickness(Mesh mesh, int cell) {
        double steepest = 0;
        for (int corner = 0; corner <= mesh.dimension(); corner++) {
            steepest = Math.max(steepest, mesh.gradient(cell, corner).norm());
        }
        return 1 / steepest;
    }
}
