package org.whitneypic.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Input was refused, or a run failed. The message is ready to show, with one problem a line. */
public final class SimulationException extends Exception {
    private static final long serialVersionUID = 1L;

    private final InputException reasons;
    private final transient @Nullable Path failedRun;

    SimulationException(InputException refusal) {
        this(refusal, null, refusal.getCause());
    }

    private SimulationException(InputException reasons, @Nullable Path failedRun, @Nullable Throwable cause) {
        super(reasons.getMessage(), cause);
        this.reasons = reasons;
        this.failedRun = failedRun;
    }

    static SimulationException failure(Path folder, String message, @Nullable Throwable fault) {
        return new SimulationException(new InputException(Place.of(folder), message), folder, fault);
    }

    /** {@return at least one error, and the warnings that were found with it} */
    public List<Problem> problems() {
        return Problem.of(reasons.problems());
    }

    /** {@return the folder of a run that began and then failed} What it wrote until then can be read. */
    public Optional<Path> failedRun() {
        return Optional.ofNullable(failedRun);
    }
}
