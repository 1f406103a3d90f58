package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Values for the tests to write. */
final class Samples {
    static final double TIME_STEP = 1e-10 / 3;
    static final Species ELECTRON = new Species("electron", -1.6e-19, 9.1e-31, true);
    static final RunOrigin ORIGIN = new RunOrigin(
            "0.1.0",
            "diode \"α\"",
            "first",
            Instant.parse("2025-03-01T10:15:30Z"),
            Long.MAX_VALUE,
            Map.of("gap", "1e-3 * 2"),
            Map.of("meshes/diode.msh", "00ff"));
    static final RunOutcome FINISHED =
            new RunOutcome(RunStatus.FINISHED, 20, 40, 0.125, PhaseSeconds.NONE, Optional.empty());

    private Samples() {}

    static RunSetup setup(Species species, String boundary) {
        return new RunSetup(
                2,
                20,
                TIME_STEP,
                1e-10,
                2,
                1,
                KernelKind.VECTOR,
                List.of(species),
                List.of(boundary),
                List.of("electron.beam"),
                List.of("p"),
                Set.of(SnapshotFormat.values()));
    }

    static RunFolder create(Destination destination) throws InputException, IOException {
        return RunFolder.create(destination, ORIGIN, setup(ELECTRON, "wall"));
    }

    static RunFolder create(Path folder) throws InputException, IOException {
        return create(new Destination.At(folder, false));
    }

    /** A row with the value in each of its floating-point cells but the time. */
    static Measurement row(long step, double value) {
        var vector = new Vec3(value, value, value);
        return new Measurement(
                step,
                step * TIME_STEP,
                value,
                value,
                value,
                value,
                OptionalDouble.of(value),
                value,
                List.of(2L),
                List.of(value),
                List.of(value),
                List.of(value),
                List.of(new FieldValue(vector, vector)));
    }

    static ParticleSnapshot particles(Species species, long step, int count) {
        var random = new Random(step);
        return new ParticleSnapshot(
                step,
                step * TIME_STEP,
                species,
                LongStream.range(0, count).map(i -> i << 32).toArray(),
                random.doubles(3L * count).toArray(),
                random.doubles(3L * count, -1e8, 1e8).toArray(),
                random.doubles(count, 1, 1e12).toArray());
    }

    static FieldSnapshot fields(Mesh mesh, long step) {
        var random = new Random(step);
        return new FieldSnapshot(
                step,
                step * TIME_STEP,
                mesh,
                random.doubles(3L * mesh.cellCount()).toArray(),
                random.doubles(3L * mesh.cellCount()).toArray(),
                random.doubles(3L * mesh.cellCount()).toArray(),
                random.doubles(mesh.vertexCount()).toArray(),
                random.doubles(mesh.edgeCount()).toArray());
    }
}
