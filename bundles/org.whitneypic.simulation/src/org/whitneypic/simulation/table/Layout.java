package org.whitneypic.simulation.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.io.InputException;
import org.whitneypic.io.NumberTable;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;

/**
 * What a table's columns mean.
 *
 * @param axisymmetric whether the three directions are r, φ and z, not x, y and z
 * @param coordinates by direction
 * @param components by direction: E from 0, and B from 3
 */
record Layout(boolean axisymmetric, List<Slot> coordinates, List<Slot> components) {

    private static final List<String> CARTESIAN = List.of("x", "y", "z");
    private static final List<String> CYLINDRICAL = List.of("r", "phi", "z");

    /** The names of the columns that can be used. */
    static final List<String> NAMES = Stream.of("", "b", "e", "h")
            .flatMap(field -> Stream.of("x", "y", "z", "r", "phi").map(direction -> field + direction))
            .toList();

    /** A column in use: its position in the table, its direction or component, and its factor to SI units. */
    record Slot(String name, int column, int index, double factor) {}

    static Layout of(NumberTable table, Optional<String> lengthUnit, TableFormat format) throws InputException {
        boolean axisymmetric = table.indexOf("r") >= 0 && (table.indexOf("x") < 0 || table.indexOf("y") < 0);
        List<String> directions = axisymmetric ? CYLINDRICAL : CARTESIAN;
        boolean flux = directions.stream().anyMatch(direction -> table.indexOf("b" + direction) >= 0);
        List<Slot> coordinates = new ArrayList<>();
        List<Slot> components = new ArrayList<>();
        for (int d = 0; d < 3; d++) {
            String name = directions.get(d);
            int column = table.indexOf(name);
            if (column >= 0) {
                Optional<String> unit = table.columns().get(column).unit().or(() -> lengthUnit);
                coordinates.add(new Slot(name, column, d, metres(name, unit, format, table.place())));
            }
            component(table, "e" + name, d, Quantity.ELECTRIC).ifPresent(components::add);
            component(table, (flux ? "b" : "h") + name, 3 + d, flux ? Quantity.FLUX_DENSITY : Quantity.FIELD_STRENGTH)
                    .ifPresent(components::add);
        }
        if (coordinates.isEmpty() || components.isEmpty()) {
            throw new InputException(
                    table.place(),
                    "the table has no column of "
                            + (coordinates.isEmpty() ? "coordinates" : "a field")
                            + ". It needs some of x y z with some of"
                            + " Ex Ey Ez Bx By Bz, or r z with some of Er Ez Br Bphi Bz. "
                            + Suggestions.itHas(table.columns().stream()
                                    .map(NumberTable.Column::name)
                                    .toList())
                            + " Rename them, or name them in the table's columns attribute.");
        }
        return new Layout(axisymmetric, coordinates, components);
    }

    /** The columns that are not used, less those that only repeat the field as a magnitude or as H. */
    List<String> ignored(NumberTable table) {
        List<String> used = Stream.concat(coordinates.stream(), components.stream())
                .map(Slot::name)
                .toList();
        return table.columns().stream()
                .map(NumberTable.Column::name)
                .filter(name -> !used.contains(name) && !name.matches(".*(norm|mod|abs).*|\\|?[ebh]\\|?|h[xyzr]|hphi"))
                .toList();
    }

    private static Optional<Slot> component(NumberTable table, String name, int index, Quantity quantity)
            throws InputException {
        int column = table.indexOf(name);
        if (column < 0) {
            return Optional.empty();
        }
        Optional<String> unit = table.columns().get(column).unit();
        double unnamed = quantity == Quantity.FIELD_STRENGTH ? Constants.MU0 : 1;
        double factor = unit.isPresent() ? factor(quantity, unit.get(), name, table.place()) : unnamed;
        return Optional.of(new Slot(name, column, index, factor));
    }

    /** Opera's LENGU stands for whatever unit was in use. */
    private static double metres(String name, Optional<String> unit, TableFormat format, Place header)
            throws InputException {
        if (unit.isEmpty() || "lengu".equalsIgnoreCase(unit.get())) {
            return format.metresPerUnit();
        }
        double metres = factor(Quantity.LENGTH, unit.get(), name, header);
        if (format.metresPerUnit() != 1 && format.metresPerUnit() != metres) {
            throw new InputException(
                    header,
                    "column " + name + " is in " + Suggestions.quote(unit.get())
                            + ", but the case gives the table another unit. Leave the case's unit out.");
        }
        return metres;
    }

    private static double factor(Quantity quantity, String unit, String column, Place header) throws InputException {
        return quantity.factor(unit)
                .orElseThrow(() -> new InputException(
                        header,
                        "column " + column + " is in " + Suggestions.quote(unit) + ", which is none of "
                                + quantity.usualUnits() + ". Export it in one of these, or state the units in the"
                                + " table's columns attribute, as in \"x[mm] y[mm] Bz[G]\"."));
    }
}
