package org.whitneypic.results;

import java.io.IOException;
import org.whitneypic.engine.state.Archive;

/**
 * How far a run had come at a checkpoint, which holds this in front of the engine's state.
 *
 * @param rows of diagnostics before that step
 * @param loopSeconds the wall time of the time loop so far
 */
public record ResumePoint(long step, long rows, double loopSeconds) {
    /** Where a run without a checkpoint goes on from. */
    public static final ResumePoint START = new ResumePoint(0, 0, 0);

    public static ResumePoint read(Archive archive) throws IOException {
        return START.through(archive);
    }

    ResumePoint through(Archive archive) throws IOException {
        return new ResumePoint(archive.number(step), archive.number(rows), archive.real(loopSeconds));
    }
}
