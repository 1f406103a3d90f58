package org.whitneypic.mesh;

import java.util.function.IntPredicate;

/** Finds the cell that holds a point, in logarithmic time. Thread-safe. */
public final class Locator {
    /** How far outside a point may be and still count as inside, as a share of the largest coordinates. */
    private static final double ROUND_OFF = 1e-12;

    private final Mesh mesh;
    private final BoxTree tree;
    private final double tolerance;

    /** Indexes a mesh. Keep the locator for all points in it. */
    public Locator(Mesh mesh) {
        this.mesh = mesh;
        this.tree = new BoxTree(mesh);
        this.tolerance = ROUND_OFF * mesh.bounds().magnitude();
    }

    /**
     * The cell that holds a point, or {@link Mesh#NONE}. Points on edges and on the boundary are inside, and round-off
     * is forgiven. In 2-D the point's z is ignored.
     *
     * @param barycentric receives the point's coordinates in that cell, one for each corner: none negative, with sum 1
     */
    public int locate(Vec3 point, double[] barycentric) {
        Vec3 target = mesh.dimension() == 2 ? new Vec3(point.x(), point.y(), 0) : point;
        Search search = new Search(target, barycentric);
        tree.find(target, tolerance, search);
        if (search.best != Mesh.NONE && search.bestLeast < 0) {
            double sum = 0;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                barycentric[corner] = Math.max(0, barycentric[corner]);
                sum += barycentric[corner];
            }
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                barycentric[corner] /= sum;
            }
        }
        return search.best;
    }

    /** Stops at a cell that holds the point, and meanwhile remembers the nearest miss within the tolerance. */
    private final class Search implements IntPredicate {
        private final Simplex simplex = mesh.simplex();
        private final double[] trial = new double[mesh.dimension() + 1];
        private final Vec3 point;
        private final double[] result;
        private int best = Mesh.NONE;
        private double bestLeast = Double.NEGATIVE_INFINITY;

        Search(Vec3 point, double[] result) {
            this.point = point;
            this.result = result;
        }

        @Override
        public boolean test(int cell) {
            double least = simplex.load(cell).barycentric(point, trial, 0);
            if (least > bestLeast && isWithinTolerance()) {
                best = cell;
                bestLeast = least;
                for (int corner = 0; corner < trial.length; corner++) {
                    result[corner] = trial[corner] + 0.0; // no negative zero
                }
            }
            return least >= 0;
        }

        private boolean isWithinTolerance() {
            for (int corner = 0; corner < trial.length; corner++) {
                if (trial[corner] < 0
                        && -trial[corner] > tolerance * simplex.gradient(corner).norm()) {
                    return false;
                }
            }
            return true;
        }
    }
}
