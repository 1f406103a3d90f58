package org.whitneypic.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunStatus;
import org.whitneypic.results.StoredRun;
import org.whitneypic.simulation.LiveState;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.ScratchFolder;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** Takes a trial's case the way that {@code whitney run} does, in a scratch folder. */
final class TrialRun implements RunListener {

    private final List<String> warnings = new ArrayList<>();
    private List<Sample> particles = List.of();

    private TrialRun() {}

    static TrialResult carryOut(TrialCase description, Mesh mesh, SourceCatalog catalog, int threads, Watch watch)
            throws SourceException {
        try (var scratch = new ScratchFolder(Files.createTempDirectory("whitney-trial"))) {
            Path meshFile = scratch.path().resolve("trial.msh");
            GmshWriter.write(mesh, meshFile);
            CaseFile file = CaseFile.parse(description.xml(meshFile, mesh.dimension()), Path.of("trial.wpic"));
            RunOptions options = RunOptions.DEFAULT.withThreads(threads);
            PreparedRun prepared = new Planner(catalog).prepare(file, options, new NullProgressMonitor());
            var run = new TrialRun();
            prepared.warnings().forEach(run::warned);
            Path results = run.into(scratch.path().resolve("results"), prepared);
            return new Recording(
                    run.particles,
                    watch.births(),
                    new StoredRun(results).diagnostics(),
                    description.emittedColumn(),
                    List.copyOf(run.warnings));
        } catch (InputException e) {
            throw new SourceException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path into(Path folder, PreparedRun prepared) throws InputException, SourceException {
        var job = new SimulationJob(prepared, new Destination.At(folder, false), this);
        job.schedule();
        try {
            job.join();
        } catch (InterruptedException e) {
            job.cancel();
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the trial was interrupted", e);
        }
        return switch (job.outcome()) {
            case Outcome.Ran ran when ran.summary().outcome().status() == RunStatus.FINISHED -> ran.folder();
            case Outcome.Ran ran ->
                throw new SourceException(ran.summary().outcome().message().orElse("The run was stopped."));
            case Outcome.Refused refused -> throw new InputException(refused.problems());
            case Outcome.Canceled _ ->
                throw new IllegalStateException(
                        "the trial did not run", job.getResult().getException());
        };
    }

    @Override
    public void warned(Problem warning) {
        warnings.add(warning.toString());
    }

    @Override
    public void ending(LiveState state) {
        ParticleSnapshot last = state.particles(Integer.MAX_VALUE).getFirst();
        particles = IntStream.range(0, last.count())
                .mapToObj(k -> new Sample(
                        last.time(), vector(last.positions(), k), vector(last.velocities(), k), last.weights()[k]))
                .toList();
    }

    private static Vector3 vector(double[] components, int index) {
        return new Vector3(components[3 * index], components[3 * index + 1], components[3 * index + 2]);
    }
}
