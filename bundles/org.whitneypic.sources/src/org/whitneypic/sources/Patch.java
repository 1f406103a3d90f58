package org.whitneypic.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.Vector3;

/** A facet, or a part of one that has the same shape: a segment or a triangle. */
final class Patch {

    /** The rim of a spot is resolved to this share of its radius. */
    private static final double RIM = 1.0 / 256;

    /** No patch is made smaller than this share of its facet's width, however small the spot. */
    private static final double SMALLEST = 1e-7;

    private final Facet facet;

    /** The barycentric coordinates of each corner in the facet. */
    private final double[][] corners;

    private final double area;

    private Patch(Facet facet, double[][] corners, double area) {
        this.facet = facet;
        this.corners = corners;
        this.area = area;
    }

    /** The whole facets of the parameter {@code group}. */
    static List<Patch> ofGroup(SourceContext context) {
        double[][] corners = new double[context.dimension()][context.dimension()];
        for (int k = 0; k < corners.length; k++) {
            corners[k][k] = 1;
        }
        return context.parameters().facets("group").stream()
                .map(facet -> new Patch(facet, corners, facet.area()))
                .toList();
    }

    Facet facet() {
        return facet;
    }

    /** In m². */
    double area() {
        return area;
    }

    /** Maps the unit square evenly onto the patch, and gives barycentric coordinates in the facet. */
    double[] place(double first, double second) {
        return blend(FacetPoints.at(corners.length, first, second));
    }

    /** The centroid, in metres. */
    Vector3 middle() {
        return facet.point(blend(FacetPoints.middle(corners.length)));
    }

    /** The parts that lie within a distance of a point. */
    List<Patch> within(Vector3 center, double radius) {
        List<Patch> parts = new ArrayList<>();
        clip(center, radius, Math.max(RIM * radius, SMALLEST * side(longestSide())), parts);
        return parts;
    }

    private void clip(Vector3 center, double radius, double finest, List<Patch> parts) {
        int longest = longestSide();
        double width = side(longest);
        double distance = middle().minus(center).norm();
        boolean inside = Arrays.stream(corners)
                .allMatch(corner -> facet.point(corner).minus(center).norm() <= radius);
        if (inside || (width <= finest && distance <= radius)) {
            parts.add(this);
        } else if (width > finest && distance < radius + width) {
            int next = (longest + 1) % corners.length;
            half(longest, next).clip(center, radius, finest, parts);
            half(next, longest).clip(center, radius, finest, parts);
        }
    }

    /** The half that remains when one corner moves halfway to another. */
    private Patch half(int kept, int moved) {
        double[] shares = new double[corners.length];
        shares[kept] = 0.5;
        shares[moved] = 0.5;
        double[][] halved = corners.clone();
        halved[moved] = blend(shares);
        return new Patch(facet, halved, area / 2);
    }

    private int longestSide() {
        int longest = 0;
        for (int k = 1; k < corners.length; k++) {
            longest = side(k) > side(longest) ? k : longest;
        }
        return longest;
    }

    /** The distance from a corner to the next. */
    private double side(int corner) {
        Vector3 next = facet.point(corners[(corner + 1) % corners.length]);
        return next.minus(facet.point(corners[corner])).norm();
    }

    private double[] blend(double[] shares) {
        double[] sum = new double[corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += shares[corner] * corners[corner][k];
            }
        }
        return sum;
    }
}
