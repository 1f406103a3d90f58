package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Vec3;

/** Reads a {@code diagnostics.csv} of any length as measurements, and on each later call only the rows that are new. */
public final class DiagnosticsTail {
    private final Path file;
    private final RunSetup setup;
    private Map<String, Integer> columns = Map.of();
    private TableText.Position reached = new TableText.Position(0, 0);
    private long lastStep = -1;

    DiagnosticsTail(Path file, RunSetup setup) {
        this.file = file;
        this.setup = setup;
    }

    /** Hands on the whole rows that have been written since the last call. */
    public void readOn(Consumer<Measurement> rows) throws InputException {
        if (!Files.exists(file)) {
            return;
        }
        try (var text = new TableText(file)) {
            List<String> names = text.header();
            if (names.isEmpty()) {
                return;
            }
            index(names);
            text.skipTo(reached);
            text.forEachRow(line -> {
                Measurement row = measurement(text.cells(line, names));
                rows.accept(row);
                lastStep = row.step();
                reached = text.position();
            });
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Refuses a table that ends too soon. The outcome must have been read before the rows were. */
    public void checkComplete(RunOutcome outcome) throws InputException {
        boolean ended = outcome.status() == RunStatus.FINISHED || outcome.status() == RunStatus.STOPPED;
        if (ended && lastStep < outcome.steps()) {
            throw Causes.damaged(
                    file,
                    0,
                    "it ends before the row of the last step, " + outcome.steps() + ", or that has no line end");
        }
    }

    private void index(List<String> names) throws InputException {
        columns = Diagnostics.places(names);
        for (String name : DiagnosticsWriter.columns(setup)) {
            if (!columns.containsKey(name)) {
                throw Causes.damaged(file, 1, "it has no column " + Suggestions.quote(name));
            }
        }
    }

    private Measurement measurement(double[] cells) {
        ToDoubleFunction<String> cell = name -> cells[Objects.requireNonNull(columns.get(name))];
        Function<String, Vec3> vector = stem -> new Vec3(
                cell.applyAsDouble(stem + "x"), cell.applyAsDouble(stem + "y"), cell.applyAsDouble(stem + "z"));
        double balance = cell.applyAsDouble("energy_residual");
        return new Measurement(
                (long) cell.applyAsDouble("step"),
                cell.applyAsDouble("time"),
                cell.applyAsDouble("electric_energy"),
                cell.applyAsDouble("magnetic_energy"),
                cell.applyAsDouble("kinetic_energy"),
                cell.applyAsDouble("gauss_residual"),
                Double.isNaN(balance) ? OptionalDouble.empty() : OptionalDouble.of(balance),
                cell.applyAsDouble("magnetic_residual"),
                setup.species().stream()
                        .map(kind -> (long) cell.applyAsDouble(kind.name() + ".count"))
                        .toList(),
                setup.boundaries().stream()
                        .map(group -> cell.applyAsDouble(group + ".charge"))
                        .toList(),
                setup.boundaries().stream()
                        .map(group -> cell.applyAsDouble(group + ".energy"))
                        .toList(),
                setup.emitters().stream()
                        .map(source -> cell.applyAsDouble(source + ".emitted"))
                        .toList(),
                setup.probes().stream()
                        .map(probe -> new FieldValue(vector.apply(probe + ".e"), vector.apply(probe + ".b")))
                        .toList());
    }
}
