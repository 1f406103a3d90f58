package org.whitneypic.simulation.loading;

import static org.whitneypic.engine.setup.Impact.ABSORB;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Vector3;

/** One side of a mesh's facet, as sources see it. */
record MeshFacet(Filling filling, Side side) implements Facet {
    /** The sides of a group's facets that particles can be on. */
    static List<Facet> of(Filling filling, Group group) {
        Mesh mesh = filling.mesh();
        return group.members()
                .boxed()
                .flatMap(facet -> IntStream.of(mesh.facetCell(facet, 0), mesh.facetCell(facet, 1))
                        .filter(cell -> cell != Mesh.NONE && !filling.absorbs(cell))
                        .<Facet>mapToObj(
                                cell -> new MeshFacet(filling, new Side(cell, mesh.oppositeCorner(cell, facet)))))
                .toList();
    }

    /** The side of a facet that a source hands back. */
    static Side sideOf(Facet facet, Filling filling) {
        if (facet instanceof MeshFacet own && own.filling.equals(filling)) {
            return own.side;
        }
        throw new IllegalArgumentException("the facet is not one of this run's mesh");
    }

    /** A point's barycentric coordinates in a side's cell, from those on the facet. */
    static double[] inCell(Side side, double[] onFacet, int dimension) {
        if (onFacet.length != dimension) {
            throw new IllegalArgumentException("a point needs one barycentric coordinate for each corner of its facet");
        }
        double[] lambda = new double[dimension + 1];
        for (int k = 0; k < dimension; k++) {
            lambda[k < side.facet() ? k : k + 1] = onFacet[k];
        }
        return lambda;
    }

    @Override
    public double area() {
        return filling.mesh().facetMeasure(number());
    }

    @Override
    public boolean conducts() {
        return wall().map(wall -> wall.surface() == Surface.CONDUCTOR).orElseGet(this::isOuter);
    }

    @Override
    public boolean absorbs() {
        int behind = filling.mesh().neighbour(side.cell(), side.facet());
        return wall().map(wall -> wall.impact() == ABSORB)
                .orElseGet(() -> behind == Mesh.NONE ? isOuter() : filling.absorbs(behind));
    }

    private int number() {
        return filling.mesh().cellFacet(side.cell(), side.facet());
    }

    private Optional<Wall> wall() {
        return filling.device().walls().stream()
                .filter(wall -> wall.facets().contains(number()))
                .findFirst();
    }

    private boolean isOuter() {
        return filling.mesh().facetCell(number(), 1) == Mesh.NONE
                && filling.device().seams().stream().noneMatch(seam -> seam.holds(number()));
    }

    @Override
    public Vector3 normal() {
        Vec3 inward = filling.mesh().gradient(side.cell(), side.facet());
        return Vectors.forSource(inward.times(1 / inward.norm()));
    }

    @Override
    public Cell cell() {
        return new MeshCell(filling, side.cell());
    }

    @Override
    public Vector3 point(double... barycentric) {
        return cell().point(inCell(side, barycentric, filling.mesh().dimension()));
    }
}
