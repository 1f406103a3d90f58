package org.whitneypic.model.geometry;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.geometry.Layout;

/** A mesh element with its formulas worked out, but for its picked groups. Equal recipes give equal meshes. */
public sealed interface Recipe {

    /** How many times every edge is halved. */
    int refinements();

    /** A mesh from a file, whose path is as the case gives it. The size is for Gmsh. */
    record FromFile(String path, OptionalDouble size, int refinements) implements Recipe {}

    /** Shapes to triangulate, and perhaps to extrude. */
    record Drawn(Layout layout, Optional<Depth> depth, int refinements) implements Recipe {}

    /** The reach of an extrusion, and its layers before refinement if the case states them. */
    record Depth(double length, OptionalInt layers) {}

    /** A box from its lowest corner, with the whole numbers of steps along the axes before refinement. */
    record Block(Vec3 corner, Vec3 size, Vec3 divisions, int refinements) implements Recipe {}
}
