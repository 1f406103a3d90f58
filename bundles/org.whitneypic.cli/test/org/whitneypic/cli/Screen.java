package org.whitneypic.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Catches what the command prints. */
record Screen(StringWriter out, StringWriter err) {
    Screen() {
        this(new StringWriter(), new StringWriter());
    }

    Terminal terminal(boolean interactive, int columns) {
        return new Terminal(new PrintWriter(out), new PrintWriter(err), interactive, columns);
    }

    int execute(String... arguments) {
        return WhitneyCommand.execute(terminal(false, 80), arguments);
    }
}
