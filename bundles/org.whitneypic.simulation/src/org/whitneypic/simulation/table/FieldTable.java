package org.whitneypic.simulation.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;

/** E and B on a grid, in SI units and the table's own coordinates. It is immutable. */
public final class FieldTable {

    private final boolean axisymmetric;
    private final Grid grid;
    private final Map<Integer, double[]> components;
    private final List<Problem> warnings;

    FieldTable(boolean axisymmetric, Grid grid, Map<Integer, double[]> components, List<Problem> warnings) {
        this.axisymmetric = axisymmetric;
        this.grid = grid;
        this.components = Map.copyOf(components);
        this.warnings = List.copyOf(warnings);
    }

    /** Reads a table whose rows, in any order, fill a grid. */
    public static FieldTable read(Path file, TableFormat format) throws InputException {
        return TableReader.read(file, format);
    }

    /** What the user should know of the file. */
    public List<Problem> warnings() {
        return warnings;
    }

    boolean isAxisymmetric() {
        return axisymmetric;
    }

    Grid grid() {
        return grid;
    }

    /** The values at the grid's points, if the table has the component: E from 0, and B from 3. */
    Optional<double[]> component(int index) {
        return Optional.ofNullable(components.get(index));
    }
}
