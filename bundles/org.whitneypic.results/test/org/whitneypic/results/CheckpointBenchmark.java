package org.whitneypic.results;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.Loader;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/**
 * Times a checkpoint of ten million particles against a plain, synced write of as many bytes. Its argument is a folder.
 */
public final class CheckpointBenchmark {
    private static final int ROUNDS = 5;

    private CheckpointBenchmark() {}

    public static void main(String[] arguments) throws IOException, BreakdownException {
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "checkpoints");
        Path plain = folder.resolve("plain");
        var checkpoints = new Checkpoints(folder);
        try (Engine engine = engine()) {
            for (int round = 0; round < ROUNDS; round++) {
                engine.step();
                long began = System.nanoTime();
                checkpoints.write(engine::save, round, "");
                long between = System.nanoTime();
                long size = Files.size(folder.resolve(Checkpoints.NAME).resolve("step-" + round + ".ckpt"));
                writePlain(plain, size);
                double ours = (between - began) / 1e9;
                double theirs = (System.nanoTime() - between) / 1e9;
                System.out.printf(
                        Locale.ROOT,
                        "%d MB: checkpoint %.2f s, plain %.2f s, ratio %.2f%n",
                        size >> 20,
                        ours,
                        theirs,
                        ours / theirs);
                Files.delete(plain);
            }
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static Engine engine() throws BreakdownException {
        Mesh mesh = Grids.rectangle(256, 256, 1, 1);
        var discretization = new Discretization(new Device(mesh, List.of()));
        List<Species> electrons = List.of(new Species("electron", -Constants.QE, Constants.ME, true));
        var scenario = new Scenario(electrons, FieldPair.ZERO, FieldPair.ZERO, true, List.of(), List.of(), List.of());
        var loader = new Loader(
                discretization,
                scenario,
                new Stepping(1e-12, Pusher.BORIS, KernelKind.fastest(), 1, Physics.ELECTROMAGNETIC));
        var random = new SplittableRandom(1);
        for (long i = 0; i < 10_000_000; i++) {
            double[] lambda = {random.nextDouble(0.5), random.nextDouble(0.5), 0};
            lambda[2] = 1 - lambda[0] - lambda[1];
            loader.add(
                    0,
                    (int) (i * mesh.cellCount() / 10_000_000),
                    lambda,
                    new Vec3(3e6 * random.nextGaussian(), 0, 0),
                    1);
        }
        return loader.start(List.of());
    }

    private static void writePlain(Path file, long size) throws IOException {
        byte[] block = new byte[1 << 20];
        new Random(1).nextBytes(block);
        try (var out = new FileOutputStream(file.toFile())) {
            for (long left = size; left > 0; left -= block.length) {
                out.write(block, 0, (int) Math.min(left, block.length));
            }
            out.getFD().sync();
        }
    }
}
