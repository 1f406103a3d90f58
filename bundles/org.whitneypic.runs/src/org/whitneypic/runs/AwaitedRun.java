package org.whitneypic.runs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.results.RunOrigin;
import org.whitneypic.results.RunSetup;
import org.whitneypic.simulation.Progress;

/** Stands for a {@link ChildRun} until that has a folder, and for good if it never gets one. */
final class AwaitedRun extends Run {
    private static final RunSetup UNKNOWN =
            new RunSetup(2, 1, 1, 1, 1, 1, KernelKind.VECTOR, List.of(), List.of(), List.of(), List.of(), Set.of());

    private final ChildRun child;

    AwaitedRun(Runs runs, ChildRun child, String caseName, String runName) {
        super(runs, new RunOrigin("", caseName, runName, Instant.now(), 0, Map.of(), Map.of()), UNKNOWN);
        this.child = child;
    }

    @Override
    public Optional<Path> folder() {
        return Optional.empty();
    }

    @Override
    public Optional<Path> caseFile() {
        return Optional.of(child.caseFile());
    }

    @Override
    public RunState state() {
        if (controls().isPresent()) {
            return child.isStopping() ? RunState.STOPPING : RunState.STARTING;
        }
        return failure().isPresent() ? RunState.FAILED : RunState.STOPPED;
    }

    @Override
    public Progress progress() {
        return new Progress(0, 1, Optional.empty());
    }

    @Override
    Optional<String> failure() {
        return child.failure();
    }

    @Override
    public Optional<Controls> controls() {
        return child.controls();
    }

    @Override
    void watched() {
        // There is nothing to read yet.
    }
}
