package org.whitneypic.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.output.Thinning;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.results.Frame;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.StoredFields;
import org.whitneypic.results.StoredRun;

/** Turns a run's stored snapshots into pictures, all on one mesh. For one thread at a time. */
final class Snapshots {
    /** A mesh, with the numbers that it gives the stored cells and vertices. */
    private record Rebuilt(Mesh mesh, int[] cells, int[] vertices) {}

    private @Nullable Rebuilt rebuilt;

    /** The frames for which the fields and every species have been written. */
    static List<Frame> frames(StoredRun folder, RunSetup setup) throws InputException {
        List<Frame> frames = folder.fieldFrames();
        int whole = frames.size();
        for (Species species : setup.species()) {
            whole = Math.min(whole, folder.particleFrames(species).size());
        }
        return frames.subList(0, whole);
    }

    Picture read(StoredRun folder, RunSetup setup, Frame frame) throws InputException {
        StoredFields stored = folder.fields(frame);
        Rebuilt known = rebuilt;
        if (known == null
                || known.cells.length != stored.cellCount()
                || known.vertices.length != stored.vertexCount()) {
            known = rebuild(stored, Place.of(folder.folder()));
            rebuilt = known;
        }
        var fields = new FieldSnapshot(
                frame.step(),
                frame.time(),
                known.mesh,
                renumbered(stored.electric(), known.cells, 3),
                renumbered(stored.magnetic(), known.cells, 3),
                renumbered(stored.currentDensity(), known.cells, 3),
                renumbered(stored.chargeDensity(), known.vertices, 1),
                new double[0]);
        List<ParticleSnapshot> particles = new ArrayList<>();
        for (Species species : setup.species()) {
            ParticleSnapshot all = folder.particles(species, frame);
            particles.add(Thinning.of(all.count(), Picture.MOST_PARTICLES).apply(all));
        }
        return new Picture(fields, particles);
    }

    void forgetMesh() {
        rebuilt = null;
    }

    private static Rebuilt rebuild(StoredFields stored, Place place) throws InputException {
        int corners = stored.dimension() + 1;
        if (corners < 3
                || corners > 4
                || Arrays.stream(stored.cells()).anyMatch(v -> v < 0 || v >= stored.vertexCount())) {
            throw new InputException(place, "a snapshot's cells are damaged. Run the case again.");
        }
        var builder = new MeshBuilder(stored.dimension());
        double[] points = stored.points();
        for (int i = 0; i < points.length; i += 3) {
            builder.addVertex(points[i], points[i + 1], points[i + 2]);
        }
        for (int i = 0; i < stored.cells().length; i += corners) {
            builder.addCell(Arrays.copyOfRange(stored.cells(), i, i + corners));
        }
        Mesh mesh = builder.build(place, warning -> {});
        return new Rebuilt(mesh, builder.cellNumbers(), builder.vertexNumbers());
    }

    private static double[] renumbered(double[] values, int[] numbers, int width) {
        double[] result = new double[values.length];
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] != Mesh.NONE) {
                System.arraycopy(values, width * i, result, width * numbers[i], width);
            }
        }
        return result;
    }
}
