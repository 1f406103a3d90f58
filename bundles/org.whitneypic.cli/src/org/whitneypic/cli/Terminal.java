package org.whitneypic.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.whitneypic.io.Problem;
import org.whitneypic.results.Causes;

/**
 * Where the command prints.
 *
 * @param out for results
 * @param err for all else
 * @param interactive whether {@code err} is a screen on which a line can be drawn over
 * @param columns the screen's width
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, int columns) {
    private static final int USUAL_COLUMNS = 80;

    /** Java cannot tell whether standard error alone is a terminal, so the start script says so in two properties. */
    static Terminal ofProcess() {
        int columns = Integer.getInteger("whitney.columns", 0);
        return new Terminal(
                new PrintWriter(System.out, true, System.out.charset()),
                new PrintWriter(System.err, true, System.err.charset()),
                Boolean.getBoolean("whitney.terminal") && !"dumb".equals(System.getenv("TERM")),
                columns > 0 ? columns : USUAL_COLUMNS);
    }

    /** For the ranks that leave the talking to rank 0. */
    static Terminal silent() {
        return new Terminal(
                new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false, USUAL_COLUMNS);
    }

    void report(List<Problem> problems) {
        problems.forEach(err::println);
    }

    void reportUnwritten(Path file, IOException failure) {
        err.println(file + ": it cannot be written (" + Causes.of(failure)
                + "). Mend that, or choose another place with --out.");
    }
}
