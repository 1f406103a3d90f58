package org.whitneypic.api;

import java.util.List;
import org.whitneypic.io.Severity;

/** Something wrong with a case, with a file that it names or with a run's folder. */
public final class Problem {

    private final org.whitneypic.io.Problem found;

    private Problem(org.whitneypic.io.Problem found) {
        this.found = found;
    }

    static List<Problem> of(List<org.whitneypic.io.Problem> found) {
        return found.stream().map(Problem::new).toList();
    }

    /** {@return true if it stands in the way of a run, false for a warning} */
    public boolean isError() {
        return found.severity() == Severity.ERROR;
    }

    /** {@return the name of the file or folder} */
    public String file() {
        return found.place().file();
    }

    /** {@return the line, counted from 1, or 0 for the file as a whole} */
    public int line() {
        return found.place().line();
    }

    /** {@return the cause and the remedy} They are for people, and their wording may change. */
    public String message() {
        return found.message();
    }

    /** {@return the place and the message, as the command prints them} */
    @Override
    public String toString() {
        return found.toString();
    }
}
