package org.whitneypic.render;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntConsumer;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/**
 * Times frames of 500,000 triangles, of as many tetrahedra, and of particles. Arguments: the plot's width and height in
 * pixels.
 */
public final class RenderBenchmark {
    private static final int FRAMES = 21;

    private RenderBenchmark() {}

    public static void main(String[] args) {
        Layout layout = args.length == 2
                ? Scenes.bare(Integer.parseInt(args[0]), Integer.parseInt(args[1]), 1)
                : Scenes.bare(1000, 1000, 1);
        System.out.println("ms a frame: the JVM's first of its kind, then medians with a new mesh, panning, standing");
        FieldSnapshot fine = waves(Scenes.square(500));
        time("500,000 triangles", scene(fine, false, List.of()), layout);
        time("the same, logarithmic", scene(fine, true, List.of()), layout);
        double[] positions = new Random(1).doubles(3_000_000).toArray();
        Cloud cloud = new Cloud(Scenes.particles(true, 0, positions, positions), 0, true, List.of());
        time("1,000,000 particles", scene(waves(Scenes.square(50)), false, List.of(cloud)), layout);
        time("both", scene(fine, false, List.of(cloud)), layout);
        System.out.println("ms a frame: a new mesh, then medians turning, turning a facing cut, sliding, a new field");
        FieldSnapshot solid = waves(Grids.box(44, 44, 44, new Vec3(1, 1, 1)));
        timeSolid("511,104 tetrahedra", solid, List.of(), layout);
        double[] some = Arrays.copyOf(positions, 3 * 65_000);
        timeSolid(
                "with 65,000 particles",
                solid,
                List.of(new Cloud(Scenes.particles(true, 0, some, some), 0, true, List.of())),
                layout);
    }

    private static void timeSolid(String name, FieldSnapshot fields, List<Cloud> clouds, Layout layout) {
        Scene scene = scene(fields, false, clouds);
        Camera first = Camera.suiting(scene);
        Renderer renderer = new Renderer();
        long began = System.nanoTime();
        renderer.render(scene, first, layout, Theme.LIGHT);
        System.out.printf(Locale.ROOT, "%-24s %5.0f", name, (System.nanoTime() - began) / 1e6);
        List<IntConsumer> kinds = List.of(
                frame -> renderer.render(scene, first.turned(0.02 * frame, 0), layout, Theme.LIGHT),
                frame -> renderer.render(
                        scene, first.cutting(Cut.Across.SIGHT).turned(0.02 * frame, 0), layout, Theme.LIGHT),
                frame -> renderer.render(scene, first.cuttingAt((double) frame / FRAMES), layout, Theme.LIGHT),
                frame -> renderer.render(scene(fields, frame % 2 == 0, clouds), first, layout, Theme.LIGHT));
        for (IntConsumer kind : kinds) {
            double[] millis = new double[FRAMES];
            for (int frame = 0; frame < FRAMES; frame++) {
                began = System.nanoTime();
                kind.accept(frame);
                millis[frame] = (System.nanoTime() - began) / 1e6;
            }
            Arrays.sort(millis);
            System.out.printf(Locale.ROOT, " %5.0f", millis[FRAMES / 2]);
        }
        System.out.println();
    }

    private static FieldSnapshot waves(Mesh mesh) {
        return Scenes.fields(mesh, p -> new Vec3(Math.sin(20 * p.x()), Math.cos(14 * p.y()), 0));
    }

    /** As the Fields view draws it, with edges and arrows. */
    private static Scene scene(FieldSnapshot fields, boolean logarithmic, List<Cloud> clouds) {
        Quantity quantity = new Quantity.Magnitude(VectorField.ELECTRIC);
        var colouring = new Colouring(fields, quantity, Optional.empty(), Optional.empty(), logarithmic, true);
        var arrows = new Arrows(fields, VectorField.ELECTRIC);
        return new Scene(fields.mesh(), true, Optional.of(colouring), Optional.of(arrows), clouds, List.of(), "");
    }

    private static void time(String name, Scene scene, Layout layout) {
        Camera fitted = Camera.suiting(scene);
        double[][] millis = new double[3][FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            Renderer renderer = new Renderer();
            for (int kind = 0; kind < 3; kind++) {
                Camera camera = kind == 0 ? fitted : fitted.moved(new Vec3(0.001, 0, 0));
                long began = System.nanoTime();
                renderer.render(scene, camera, layout, Theme.LIGHT);
                millis[kind][frame] = (System.nanoTime() - began) / 1e6;
            }
        }
        System.out.printf(Locale.ROOT, "%-24s %5.0f", name, millis[0][0]);
        for (double[] times : millis) {
            Arrays.sort(times);
            System.out.printf(Locale.ROOT, " %5.0f", times[FRAMES / 2]);
        }
        System.out.println();
    }
}
