package org.whitneypic.api;

import java.util.List;
import java.util.NoSuchElementException;

/** The whole rows that a run's {@code diagnostics.csv} had when it was read, by column. Immutable. */
public final class Diagnostics {

    private final org.whitneypic.results.Diagnostics stored;

    Diagnostics(org.whitneypic.results.Diagnostics stored) {
        this.stored = stored;
    }

    /** {@return the names of the columns, in the file's order} */
    public List<String> names() {
        return stored.names();
    }

    /** {@return the number of rows} */
    public int rowCount() {
        return stored.rowCount();
    }

    /**
     * {@return a copy of the column with one of the {@link #names}} An empty cell is NaN.
     *
     * @throws NoSuchElementException for any other name
     */
    public double[] column(String name) {
        return stored.column(name);
    }
}
