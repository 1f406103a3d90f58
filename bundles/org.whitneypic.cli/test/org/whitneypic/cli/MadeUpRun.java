package org.whitneypic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.results.Destination;
import org.whitneypic.results.PhaseSeconds;
import org.whitneypic.results.RunFolder;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.SnapshotFormat;

/** Results whose pictures are known: at step n, Ex is n V/m everywhere, and one particle has vx = n m/s. */
record MadeUpRun(Mesh mesh, List<Species> species, Set<SnapshotFormat> formats) {
    static final List<Species> ELECTRONS = List.of(new Species("electron", -1.6e-19, 9.1e-31, true));
    static final int STEPS = 20;

    /** Writes a row at each step and a snapshot at every tenth, and leaves the run going. */
    RunFolder begin(Path folder) throws InputException, IOException {
        var origin = new RunOrigin("0.1.0", "box", "main", Instant.EPOCH, 1, Map.of(), Map.of());
        List<String> one = List.of("a/b");
        var setup = new RunSetup(
                mesh.dimension(), STEPS, 1e-9, 2e-9, 1, 1, KernelKind.SCALAR, species, one, one, one, formats);
        RunFolder run = RunFolder.create(new Destination.At(folder, false), origin, setup);
        for (int step = 0; step <= STEPS; step++) {
            run.append(row(step));
            if (step % 10 == 0) {
                snapshot(run, step);
            }
        }
        return run;
    }

    void write(Path folder) throws InputException, IOException {
        try (RunFolder run = begin(folder)) {
            run.finish(new RunOutcome(RunStatus.FINISHED, STEPS, STEPS, 1, PhaseSeconds.NONE, Optional.empty()));
        }
    }

    private Measurement row(int step) {
        List<Double> total = List.of(step * 1e-12);
        var wave = new Vec3(Math.sin(step), 0, 0);
        List<Long> counts = species.stream().map(_ -> 1L).toList();
        List<FieldValue> probes = List.of(new FieldValue(wave, wave));
        return new Measurement(
                step, step * 1e-9, step, 1, 2, 1e-15, OptionalDouble.of(0), 0, counts, total, total, total, probes);
    }

    private void snapshot(RunFolder run, int step) throws IOException {
        double[] electric = new double[3 * mesh.cellCount()];
        Arrays.setAll(electric, i -> i % 3 == 0 ? step : 0);
        double[] none = new double[electric.length];
        double[] charges = new double[mesh.vertexCount()];
        double time = step * 1e-9;
        run.write(new FieldSnapshot(step, time, mesh, electric, none, none, charges, new double[mesh.edgeCount()]));
        for (Species kind : species) {
            double[] place = {0.25, 0.25, 0};
            run.write(
                    new ParticleSnapshot(
                            step, time, kind, new long[1], place, new double[] {step, 0, 0}, new double[] {1}),
                    Pusher.BORIS);
        }
    }
}
