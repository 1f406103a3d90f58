package org.whitneypic.render;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** Scenes whose pictures are known. */
final class Scenes {
    static final Quantity EX = new Quantity.Component(VectorField.ELECTRIC, 0);

    private Scenes() {}

    /** The unit square in 2 n² uneven triangles. */
    static Mesh square(int n) {
        return Grids.rectangle(n, n, 1, 1, p -> {
            double bulge = 0.04 * Math.sin(2 * Math.PI * p.x()) * Math.sin(2 * Math.PI * p.y());
            return p.plus(new Vec3(bulge, -0.7 * bulge, 0));
        });
    }

    /** E and B as a function of place, and as the charge density that function's x. */
    static FieldSnapshot fields(Mesh mesh, UnaryOperator<Vec3> field) {
        double[] vectors = new double[3 * mesh.cellCount()];
        Arrays.setAll(vectors, i -> field.apply(mesh.centroid(i / 3)).get(i % 3));
        double[] charge = new double[mesh.vertexCount()];
        Arrays.setAll(charge, vertex -> field.apply(mesh.position(vertex)).x());
        return new FieldSnapshot(0, 0, mesh, vectors, vectors, new double[vectors.length], charge, new double[0]);
    }

    static Scene coloured(FieldSnapshot fields, Quantity quantity, boolean smooth) {
        var colouring = new Colouring(fields, quantity, Optional.of(ColourMap.GREY), Optional.empty(), false, smooth);
        return new Scene(fields.mesh(), false, Optional.of(colouring), Optional.empty(), List.of(), List.of(), "");
    }

    static Scene of(Mesh mesh, Cloud... clouds) {
        return new Scene(mesh, false, Optional.empty(), Optional.empty(), List.of(clouds), List.of(), "");
    }

    static ParticleSnapshot particles(boolean mobile, double time, double[] positions, double[] velocities) {
        long[] ids = LongStream.range(0, positions.length / 3).toArray();
        var species = new Species(mobile ? "electron" : "ion", 1, 1, mobile);
        return new ParticleSnapshot(0, time, species, ids, positions, velocities, new double[ids.length]);
    }

    /** A plot with no margins. */
    static Layout bare(int width, int height, double scale) {
        return new Layout(width, height, scale, new Area(0, 0, width, height), List.of());
    }

    static Figure draw(Scene scene) {
        return new Renderer().render(scene, Camera.suiting(scene), bare(300, 200, 1), Theme.LIGHT);
    }

    static int colourAt(Figure figure, double x, double y) {
        return colourAt(figure, new Vec3(x, y, 0));
    }

    static int colourAt(Figure figure, Vec3 place) {
        Viewport viewport = figure.viewport();
        return figure.raster().pixel((int) viewport.column(place), (int) viewport.row(place));
    }

    /** How many pixels two figures of one size differ in. */
    static long differences(Figure one, Figure other) {
        return IntStream.range(0, one.raster().pixels.length)
                .filter(i -> one.raster().pixels[i] != other.raster().pixels[i])
                .count();
    }
}
