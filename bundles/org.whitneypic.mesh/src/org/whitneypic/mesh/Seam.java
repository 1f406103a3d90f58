package org.whitneypic.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.Suggestions;

/** Two groups of outer facets that are one another's translation, so that the mesh can be glued along them. */
public final class Seam {
    /** How far a vertex may be from its partner's image, in the group's shortest edges. */
    private static final double TOLERANCE = 1e-3;

    /** Vertices are searched along this direction, which no usual side is normal to. */
    private static final Vec3 SKEW = new Vec3(0.6180339887, 0.4142135623, 0.6681786379);

    private final Mesh mesh;
    private final Group group;
    private final Group partner;
    private final Map<Integer, Integer> images = new HashMap<>();
    private final int[] partnerFacets;

    /** Two sides cannot be glued. The message says where they differ. */
    public static final class Mismatch extends Exception {
        private static final long serialVersionUID = 1L;

        Mismatch(String message) {
            super(message);
        }
    }

    private Seam(Mesh mesh, Group group, Group partner) {
        this.mesh = mesh;
        this.group = group;
        this.partner = partner;
        partnerFacets = new int[group.size()];
    }

    public static Seam match(Mesh mesh, Group group, Group partner) throws Mismatch {
        var seam = new Seam(mesh, group, partner);
        seam.refuseSharedFacets();
        seam.matchVertices();
        seam.matchFacets();
        return seam;
    }

    public Group group() {
        return group;
    }

    /** Whether a facet is on either side. */
    public boolean holds(int facet) {
        return group.contains(facet) || partner.contains(facet);
    }

    /** The partner's facet that lies on the group's member with this index. */
    public int partnerFacet(int index) {
        return partnerFacets[index];
    }

    /** The partner's vertex that lies on one of the group's. */
    public int image(int vertex) {
        return Objects.requireNonNull(images.get(vertex));
    }

    private void refuseSharedFacets() throws Mismatch {
        OptionalInt shared = group.members().filter(partner::contains).findFirst();
        if (shared.isPresent()) {
            throw new Mismatch("both sides hold the facet at " + describe(mesh.facetVertex(shared.getAsInt(), 0)));
        }
        OptionalInt inner = IntStream.concat(group.members(), partner.members())
                .filter(facet -> mesh.facetCell(facet, 1) != Mesh.NONE)
                .findFirst();
        if (inner.isPresent()) {
            throw new Mismatch(
                    "the facet at " + describe(mesh.facetVertex(inner.getAsInt(), 0)) + " lies inside the mesh");
        }
    }

    private void matchVertices() throws Mismatch {
        int[] ours = vertices(group);
        int[] theirs = Arrays.stream(vertices(partner))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        vertex -> mesh.position(vertex).dot(SKEW)))
                .mapToInt(vertex -> vertex)
                .toArray();
        double[] keys = Arrays.stream(theirs)
                .mapToDouble(vertex -> mesh.position(vertex).dot(SKEW))
                .toArray();
        Vec3 shift = centre(theirs).minus(centre(ours));
        double tolerance = TOLERANCE
                * group.members().mapToDouble(this::shortestEdge).min().orElseThrow();
        for (int vertex : ours) {
            Vec3 target = mesh.position(vertex).plus(shift);
            int found = Arrays.binarySearch(keys, target.dot(SKEW) - 2 * tolerance);
            for (int i = found < 0 ? -found - 1 : found;
                    i < keys.length && keys[i] <= target.dot(SKEW) + 2 * tolerance;
                    i++) {
                if (mesh.position(theirs[i]).minus(target).norm() <= tolerance) {
                    images.put(vertex, theirs[i]);
                }
            }
            if (!images.containsKey(vertex)) {
                throw unmatched(
                        group, "vertex at " + describe(vertex), partner, " at " + target.describe(mesh.dimension()));
            }
        }
    }

    private void matchFacets() throws Mismatch {
        Map<List<Integer>, Integer> unclaimed = new LinkedHashMap<>();
        partner.members().forEach(facet -> unclaimed.put(corners(facet).boxed().toList(), facet));
        for (int i = 0; i < group.size(); i++) {
            Integer facet = unclaimed.remove(
                    corners(group.member(i)).map(this::image).sorted().boxed().toList());
            if (facet == null) {
                throw unmatched(group, facetAt(group.member(i)), partner, "");
            }
            partnerFacets[i] = facet;
        }
        if (!unclaimed.isEmpty()) {
            throw unmatched(partner, facetAt(unclaimed.values().iterator().next()), group, "");
        }
    }

    private static Mismatch unmatched(Group owner, String what, Group other, String where) {
        return new Mismatch(Suggestions.quote(owner.name()) + " has a " + what + ", but "
                + Suggestions.quote(other.name()) + " has none to match it" + where);
    }

    private String facetAt(int facet) {
        return "facet around " + centre(corners(facet).toArray()).describe(mesh.dimension());
    }

    private IntStream corners(int facet) {
        return IntStream.range(0, mesh.dimension()).map(k -> mesh.facetVertex(facet, k));
    }

    private int[] vertices(Group side) {
        return side.members().flatMap(this::corners).distinct().toArray();
    }

    private double shortestEdge(int facet) {
        return IntStream.range(0, mesh.dimension())
                .mapToDouble(k -> mesh.position(mesh.facetVertex(facet, k))
                        .minus(mesh.position(mesh.facetVertex(facet, (k + 1) % mesh.dimension())))
                        .norm())
                .min()
                .orElseThrow();
    }

    /** The middle of the bounding box, which stays put when two sides are merely divided differently. */
    private Vec3 centre(int[] vertices) {
        double[] middle = new double[3];
        Arrays.setAll(middle, axis -> {
            var range = Arrays.stream(vertices)
                    .mapToDouble(vertex -> mesh.coordinate(vertex, axis))
                    .summaryStatistics();
            return (range.getMin() + range.getMax()) / 2;
        });
        return new Vec3(middle[0], middle[1], middle[2]);
    }

    private String describe(int vertex) {
        return mesh.position(vertex).describe(mesh.dimension());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seam seam
                && mesh.equals(seam.mesh)
                && group.equals(seam.group)
                && partner.equals(seam.partner);
    }

    @Override
    public int hashCode() {
        return Objects.hash(group, partner);
    }
}
