package org.whitneypic.simulation;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.meshing.geometry.Extrusion;
import org.whitneypic.meshing.geometry.Mesher;
import org.whitneypic.meshing.geometry.Refinement;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Recipe;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.PicPackage.Literals;

/** Carries out the recipe of a case's mesh, and blames each refusal on the element that can mend it. */
final class MeshMaker {

    private static final double MOST_CELLS = Mesher.MOST_CELLS;
    private static final int CELLS_PER_CUBE = 6;
    private static final int CELLS_PER_PRISM = 3;

    /** A mesh for a run is not made if the run would not fit in memory. */
    enum Purpose {
        MESH,
        RUN
    }

    private final Purpose purpose;
    private final MeshDefinition definition;
    private final List<Periodic> periodics;
    private final Place place;
    private final IProgressMonitor monitor;

    MeshMaker(CaseFile file, Purpose purpose, IProgressMonitor monitor) {
        this.purpose = purpose;
        this.definition = file.root().getMesh();
        this.periodics = file.root().getPeriodics();
        this.place = file.place(definition);
        this.monitor = monitor;
    }

    Mesh refined(Mesh mesh, int times) throws GeometryException {
        if (times == 0) {
            return mesh;
        }
        checkRefinement(mesh.cellCount(), mesh.dimension(), times);
        try {
            return Refinement.of(mesh, times, place);
        } catch (InputException refusal) {
            throw new GeometryException(definition, Literals.MESH_DEFINITION__REFINE, causes(refusal));
        }
    }

    Mesh block(Recipe.Block block) throws GeometryException {
        Vec3 coarse = block.divisions();
        double cells = CELLS_PER_CUBE * coarse.x() * coarse.y() * coarse.z();
        if (cells > MOST_CELLS) {
            throw new GeometryException(definition, null, tooMany(cells) + " Give a larger size, or fewer divisions.");
        }
        checkRefinement(cells, 3, block.refinements());
        Vec3 fine = coarse.times(1 << block.refinements());
        try {
            return Grids.box((int) fine.x(), (int) fine.y(), (int) fine.z(), block.size(), block.corner()::plus);
        } catch (IllegalArgumentException flat) {
            throw new GeometryException(
                    definition,
                    null,
                    "its cells are too flat or too small. Make their sides more alike, and keep it near the origin.");
        }
    }

    Mesh drawn(Recipe.Drawn drawn) throws GeometryException {
        int times = drawn.refinements();
        double guess = Triangles.fewest(drawn.layout());
        if (guess > MOST_CELLS) {
            throw new GeometryException(
                    definition,
                    Literals.GEOMETRY__SIZE,
                    tooMany(guess) + " Raise the size, which is in the mesh's unit.");
        }
        checkMemory(guess, 2);
        Mesh coarse = triangles(drawn, 0);
        if (drawn.depth().isEmpty()) {
            checkRefinement(coarse.cellCount(), 2, times);
            return times == 0 ? coarse : triangles(drawn, times);
        }
        Recipe.Depth depth = drawn.depth().get();
        double edge = Triangles.meanEdge(coarse);
        double layers =
                depth.layers().isPresent() ? depth.layers().getAsInt() : Math.max(1, Math.rint(depth.length() / edge));
        double cells = CELLS_PER_PRISM * layers * coarse.cellCount();
        var extrusion = ((Geometry) definition).getExtrusion();
        if (cells > MOST_CELLS) {
            throw new GeometryException(extrusion, null, tooMany(cells) + " Give fewer layers, or a larger size.");
        }
        checkRefinement(cells, 3, times);
        try {
            return Extrusion.of(
                    times == 0 ? coarse : triangles(drawn, times), depth.length(), (int) layers << times, place);
        } catch (InputException refusal) {
            throw new GeometryException(extrusion, null, causes(refusal));
        }
    }

    private Mesh triangles(Recipe.Drawn drawn, int times) throws GeometryException {
        try {
            return Mesher.mesh(drawn.layout(), times, place, monitor::isCanceled);
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        } catch (InputException refusal) {
            throw blame(causes(refusal));
        }
    }

    /** The mesher knows no elements, but its refusals name the periodic side or the size that they are about. */
    private GeometryException blame(String cause) {
        for (Periodic pair : periodics) {
            if (pair.getPartner() != null
                    && cause.startsWith("the periodic side " + Suggestions.quote(pair.getPartner()))) {
                return new GeometryException(pair, null, cause);
            }
        }
        boolean size = cause.startsWith("the mesh size") || cause.contains("Raise the size");
        return new GeometryException(definition, size ? Literals.GEOMETRY__SIZE : null, cause);
    }

    private void checkRefinement(double cells, int dimension, int times) throws GeometryException {
        double refined = cells * Math.pow(2, (double) dimension * times);
        if (times > 0 && refined > MOST_CELLS) {
            throw new GeometryException(
                    definition, Literals.MESH_DEFINITION__REFINE, tooMany(refined) + " Refine fewer times.");
        }
        checkMemory(refined, dimension);
    }

    private void checkMemory(double cells, int dimension) throws GeometryException {
        long needed = Footprint.ofCells(dimension, (long) cells);
        if (purpose == Purpose.RUN && needed > Memory.available()) {
            throw new GeometryException(
                    definition,
                    null,
                    Memory.tooLittle(needed, Figures.of(cells, Estimates.ROUGH) + " or more cells alone"));
        }
    }

    private static String tooMany(double cells) {
        String count = Double.isFinite(cells) ? Figures.of(cells, Estimates.ROUGH) : "countless";
        return "the mesh would have about " + count + " cells, and Whitney makes at most " + Figures.of(MOST_CELLS)
                + ".";
    }

    private static String causes(InputException refusal) {
        return refusal.problems().stream().map(Problem::message).collect(Collectors.joining(" "));
    }
}
