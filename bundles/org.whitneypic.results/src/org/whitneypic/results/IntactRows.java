package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;

/** Picks from a table the rows that a resumed run keeps. */
final class IntactRows {
    private final Path file;
    private final List<String> names;
    private final long step;
    private boolean reached;
    private boolean damaged;

    /** What is done with a row, as its text and as numbers. */
    @FunctionalInterface
    interface Keeper {
        void keep(long step, String row, double[] cells) throws IOException;
    }

    /** Of a table with these columns, from before a step. */
    IntactRows(Path file, List<String> names, long step) {
        this.file = file;
        this.names = names;
        this.step = step;
    }

    /** Where a table with damaged rows is kept as it was, when a run goes on from a step. */
    static Path original(Path file, long step) {
        return file.resolveSibling(file.getFileName() + ".before-" + step);
    }

    /** The first line is taken like any other, so that damage to the header costs no row. */
    void forEach(Keeper keeper) throws IOException {
        int stepColumn = names.indexOf("step");
        try (var text = new TableText(file)) {
            text.forEachRow(row -> {
                Optional<double[]> cells = cells(text, row);
                if (cells.isEmpty()) {
                    damaged |= !reached && text.position().lines() > 1;
                } else if (cells.get()[stepColumn] < step) {
                    keeper.keep((long) cells.get()[stepColumn], row.stripTrailing(), cells.get());
                } else {
                    reached = true;
                }
            });
        }
    }

    /** Copies the table aside if {@link #forEach} has passed over rows that cannot be read, which a user may mend. */
    void keepOriginal() throws IOException {
        if (damaged && step > 0) {
            AtomicFile.write(original(file, step), out -> Files.copy(file, out));
        }
    }

    private Optional<double[]> cells(TableText text, String row) {
        try {
            // Counting first spares a file of many short lines an exception for each.
            return TableText.cellCount(row) == names.size() ? Optional.of(text.cells(row, names)) : Optional.empty();
        } catch (InputException noRow) {
            return Optional.empty();
        }
    }
}
