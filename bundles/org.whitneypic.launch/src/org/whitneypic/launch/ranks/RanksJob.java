package org.whitneypic.launch.ranks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.io.InputException;
import org.whitneypic.runs.ChildRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.simulation.Progress;
import org.whitneypic.simulation.RunReport;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.simulation.StopRequest;

/** Lasts as long as one {@code mpirun}. Cancelling it stops the run with a checkpoint, as for a run of this process. */
public final class RanksJob extends Job {
    private static final long LOOK_MILLIS = 200;
    private static final int TICKS = 1000;

    private final List<String> command;
    private final ChildRun child;
    private final Consumer<String> log;
    private final Transcript transcript = new Transcript();
    private volatile Optional<String> failure = Optional.empty();

    /** What is to run: a case's file and name, the name of its run, and the command line. */
    public record Order(Path caseFile, String caseName, String runName, int ranks, List<String> command) {}

    /**
     * Lists the run as starting.
     *
     * @param log takes each line that the command prints
     */
    public RanksJob(Runs runs, Order order, Consumer<String> log) {
        super("Running " + order.caseName() + " on " + order.ranks() + " ranks");
        command = order.command();
        this.log = log;
        child = new ChildRun(runs, order.caseFile(), order.caseName(), order.runName(), this::cancel);
        addJobChangeListener(IJobChangeListener.onDone(event -> child.ended(failure)));
    }

    /** What the list of runs holds for it now. */
    public Run listed() {
        return child.run();
    }

    /** Why the command failed, once it has. */
    public Optional<String> failure() {
        return failure;
    }

    @Override
    public boolean belongsTo(Object family) {
        return SimulationJob.FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Process mpirun =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            mpirun.getOutputStream().close();
            Thread reader =
                    Thread.ofPlatform().daemon().name("Output of mpirun").start(() -> read(mpirun));
            await(mpirun, monitor);
            reader.join();
            failure = transcript.failure(mpirun.exitValue(), child.isStopping());
            if (child.isStopping() && listed().folder().isEmpty()) {
                log.accept(RunReport.CANCELED);
            }
        } catch (IOException e) {
            failure = Optional.of("mpirun could not be started: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return child.isStopping() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private void await(Process mpirun, IProgressMonitor monitor) throws InterruptedException {
        monitor.beginTask("", TICKS);
        int shown = 0;
        boolean asked = false;
        while (!mpirun.waitFor(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
            if (!asked && (monitor.isCanceled() || child.isStopping())) {
                asked = true;
                child.stop();
                stop(mpirun);
            }
            Progress progress = listed().progress();
            int ticks = Math.max(shown, (int) (TICKS * progress.fraction()));
            monitor.worked(ticks - shown);
            shown = ticks;
            monitor.subTask(listed().folder().isPresent() ? progress.text() : "Starting the ranks");
        }
    }

    /** A signal has mpirun kill the ranks within a second, so it is only for a run that has nothing to lose yet. */
    private void stop(Process mpirun) {
        Optional<Path> folder = listed().folder();
        try {
            if (folder.isPresent()) {
                StopRequest.leave(folder.get());
                return;
            }
        } catch (IOException e) {
            log.accept("The ranks are ended without a checkpoint, since their folder cannot be written to: "
                    + e.getMessage());
        }
        // Process.destroy would close the output, too.
        mpirun.toHandle().destroy();
    }

    private void read(Process mpirun) {
        try (BufferedReader output = mpirun.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                log.accept(line);
                transcript.add(line).ifPresent(this::follow);
            }
        } catch (IOException e) {
            log.accept("The rest of the output is lost: " + e.getMessage());
        }
    }

    private void follow(Path folder) {
        try {
            child.began(folder);
        } catch (InputException e) {
            log.accept(String.valueOf(e.getMessage()));
        }
    }
}
