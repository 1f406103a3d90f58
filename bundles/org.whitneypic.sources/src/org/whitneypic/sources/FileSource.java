package org.whitneypic.sources;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.io.NumberTable;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;
import org.whitneypic.simulation.table.Quantity;

/** The source {@code file}: one particle from each row of a table, or a species of an openPMD file. */
public final class FileSource implements ParticleSource {

    private static final List<String> COLUMNS = List.of("x", "y", "z", "vx", "vy", "vz", "weight");
    private static final int VELOCITY = 3;
    private static final int WEIGHT = 6;

    /** A snapshot has this column. It is skipped, because particles are numbered as they are loaded. */
    private static final String ID = "id";

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        Path path = context.parameters().file("path");
        if (OpenPmdFile.isHdf(path)) {
            OpenPmdFile.load(path, context, sink);
            return;
        }
        if (context.parameters().has(OpenPmdFile.SPECIES)
                || context.parameters().has(OpenPmdFile.ITERATION)) {
            context.warn("species and iteration choose from an openPMD file, so the whole of this table is read.");
        }
        try (NumberTable table = NumberTable.open(path, COLUMNS)) {
            try {
                read(table, context, sink);
            } catch (SourceException e) {
                throw e.at(path, table.place().line());
            }
            table.warnings().forEach(warning -> context.warn(warning.place() + ": " + warning.message()));
        } catch (InputException e) {
            Problem problem = e.problems().getFirst();
            throw new SourceException(problem.message())
                    .at(path, problem.place().line());
        }
    }

    private static void read(NumberTable table, SourceContext context, ParticleSink sink)
            throws InputException, SourceException {
        double[] factors = factors(table, context);
        int[] columns = COLUMNS.stream().mapToInt(table::indexOf).toArray();
        double[] row = new double[COLUMNS.size()];
        row[WEIGHT] = 1;
        boolean empty = true;
        while (table.next()) {
            for (int k = 0; k < row.length; k++) {
                if (columns[k] >= 0) {
                    row[k] = table.value(columns[k]) * factors[k];
                }
            }
            sink.add(vector(row, 0), vector(row, VELOCITY), row[WEIGHT]);
            empty = false;
        }
        if (empty) {
            context.warn("the table has no rows, so there are no particles.");
        }
    }

    /** What turns each known column into SI units. */
    private static double[] factors(NumberTable table, SourceContext context) throws SourceException {
        double[] factors = new double[COLUMNS.size()];
        Arrays.fill(factors, 1);
        for (NumberTable.Column column : table.columns()) {
            int k = COLUMNS.indexOf(column.name());
            if (k < 0 && !column.name().equals(ID)) {
                skip(column.name(), table, context);
            }
            if (k >= 0 && column.unit().isPresent()) {
                factors[k] = factor(k, column.unit().get());
            }
        }
        return factors;
    }

    /** Warns of a column that is not known, or refuses it if it looks like a misspelling of one that is missing. */
    private static void skip(String column, NumberTable table, SourceContext context) throws SourceException {
        List<String> missing =
                COLUMNS.stream().filter(name -> table.indexOf(name) < 0).toList();
        Optional<String> meant = Suggestions.nearest(column, missing);
        String subject = "the column " + Suggestions.quote(column);
        String known = " The columns that are read: " + Suggestions.list(COLUMNS) + ".";
        if (meant.isPresent()) {
            throw new SourceException(subject + " is not known. Did you mean " + Suggestions.quote(meant.get())
                    + "? Rename or remove it." + known);
        }
        context.warn(subject + " is skipped." + known);
    }

    private static double factor(int column, String unit) throws SourceException {
        Quantity quantity = column < VELOCITY ? Quantity.LENGTH : column < WEIGHT ? Quantity.SPEED : Quantity.WEIGHT;
        return quantity.factor(unit)
                .orElseThrow(() -> new SourceException("the column " + COLUMNS.get(column) + " has the unit "
                        + Suggestions.quote(unit) + ". Convert it to one of " + quantity.usualUnits() + "."));
    }

    private static Vector3 vector(double[] row, int first) {
        return new Vector3(row[first], row[first + 1], row[first + 2]);
    }
}
