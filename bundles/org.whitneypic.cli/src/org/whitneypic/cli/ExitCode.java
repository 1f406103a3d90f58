package org.whitneypic.cli;

/** The command's exit codes. After a signal the Java runtime gives its own: 128 plus the signal's number. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** The wall time was up or a stop was asked for, and the run can be resumed. */
    static final int OUT_OF_TIME = 3;

    private ExitCode() {}
}
