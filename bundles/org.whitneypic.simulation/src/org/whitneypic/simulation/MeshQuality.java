package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * How well a mesh's cells are shaped. A cell's quality is d r / R in d dimensions, for the radii r of its inscribed and
 * R of its circumscribed circle or sphere: 1 if it is regular, and 0 if it is flat.
 *
 * @param smallestAngle in degrees, between two sides of a triangle or two faces of a tetrahedron
 * @param histogram the number of cells in each tenth of quality, from 0 up
 * @param worst up to ten cells, the worst first
 */
public record MeshQuality(double mean, double smallestAngle, List<Integer> histogram, List<Cell> worst) {

    private static final int BINS = 10;
    private static final int LISTED = 10;

    /** A cell of the mesh, by its number. */
    public record Cell(int number, double quality) {}

    /** Looks at every cell once. */
    public static MeshQuality of(Mesh mesh) {
        int[] bins = new int[BINS];
        List<Cell> worst = new ArrayList<>();
        double sum = 0;
        double cosine = -1;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3[] gradients = new Vec3[mesh.dimension() + 1];
            for (int corner = 0; corner < gradients.length; corner++) {
                gradients[corner] = mesh.gradient(cell, corner);
            }
            double quality = quality(mesh, cell, gradients);
            sum += quality;
            cosine = Math.max(cosine, largestCosine(gradients));
            bins[Math.min((int) (quality * BINS), BINS - 1)]++;
            if (worst.size() < LISTED || quality < worst.getLast().quality()) {
                worst.add(new Cell(cell, quality));
                worst.sort(Comparator.comparingDouble(Cell::quality));
                worst.subList(Math.min(LISTED, worst.size()), worst.size()).clear();
            }
        }
        return new MeshQuality(
                sum / mesh.cellCount(),
                Math.toDegrees(Math.acos(Math.min(1, cosine))),
                IntStream.of(bins).boxed().toList(),
                List.copyOf(worst));
    }

    /** The quality of the worst cell. */
    public double least() {
        return worst.getFirst().quality();
    }

    /** 1/r = Σ |∇λᵢ|, and the circumcentre lies at Σ ½ |vᵢ − v₀|² ∇λᵢ from v₀. */
    private static double quality(Mesh mesh, int cell, Vec3[] gradients) {
        Vec3 origin = mesh.position(mesh.cellVertex(cell, 0));
        Vec3 centre = Vec3.ZERO;
        double steepness = 0;
        for (int corner = 0; corner < gradients.length; corner++) {
            Vec3 edge = mesh.position(mesh.cellVertex(cell, corner)).minus(origin);
            centre = centre.plus(gradients[corner].times(edge.dot(edge) / 2));
            steepness += gradients[corner].norm();
        }
        return Math.min(1, mesh.dimension() / (steepness * centre.norm()));
    }

    /** The gradients are the facets' inward normals. */
    private static double largestCosine(Vec3[] gradients) {
        double largest = -1;
        for (int i = 1; i < gradients.length; i++) {
            for (int j = 0; j < i; j++) {
                double cosine = -gradients[i].dot(gradients[j]) / (gradients[i].norm() * gradients[j].norm());
                largest = Math.max(largest, cosine);
            }
        }
        return largest;
    }
}
