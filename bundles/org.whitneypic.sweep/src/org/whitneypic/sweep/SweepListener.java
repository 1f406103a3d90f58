package org.whitneypic.sweep;

import java.nio.file.Path;

/** Follows a sweep. It is called from several threads, which wait for it. */
public interface SweepListener {
    /** A line for the log. How the sweep ended is in its {@link SweepOutcome}. */
    default void log(String line) {}

    /** A point's run has its folder, and makes its first step next. */
    default void started(Point point, Path folder) {}

    /** This job has done with a point, or skips it. */
    default void ended(Point point, PointStatus status) {}

    /** The share of this job's points that is done, and the same in words. */
    default void progressed(double fraction, String text) {}
}
