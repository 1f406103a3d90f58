package org.whitneypic.render.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.render.chart.Axis.Scale;

/**
 * Charts of a run's totals against time.
 *
 * @param rows in order of time, at any spacing
 * @param dimension of the mesh
 */
public record TimeCharts(List<Measurement> rows, int dimension) {
    static final Chart NO_SPECIES =
            new Chart.Missing("This run has no particles. Add a species with a source to the case, and run it again.");
    static final Chart NO_ROWS = new Chart.Missing("This run has not reported enough diagnostics for this chart.");
    private static final Chart NO_WALLS = new Chart.Missing(
            "This run names no boundary. Add one to the case to count the charge that it absorbs, and run it again.");

    private static final Chart NO_EMITTERS = new Chart.Missing("No source of this run emits after t = 0.");

    /** The electric, magnetic and kinetic energy and their sum. */
    public Chart energies() {
        return plot(
                "Energies",
                new Axis("Energy", total("J"), Scale.LINEAR),
                List.of(
                        line("electric", 0, Measurement::electricEnergy),
                        line("magnetic", 1, Measurement::magneticEnergy),
                        line("kinetic", 2, Measurement::kineticEnergy),
                        line("total", 3, row -> row.electricEnergy() + row.magneticEnergy() + row.kineticEnergy())),
                "");
    }

    /**
     * The residuals of Gauss' law, of the energy balance where the scheme has one, and of Gauss' law for magnetism
     * unless it is zero throughout, as it is where no B is solved for.
     */
    public Chart residuals() {
        List<Series> series = new ArrayList<>(List.of(
                line("Gauss", 0, Measurement::gaussResidual),
                line("energy", 1, row -> row.energyResidual().orElse(Double.NaN))));
        if (rows.stream().anyMatch(row -> row.magneticResidual() != 0)) {
            series.add(line("magnetic Gauss", 2, Measurement::magneticResidual));
        }
        series.removeIf(each -> each.size() == 0);
        boolean zeros =
                series.stream().flatMapToDouble(each -> Arrays.stream(each.y())).anyMatch(value -> value == 0);
        return plot(
                "Residuals",
                new Axis("Relative residual", "", Scale.ERROR),
                series,
                zeros ? "Zeros lie on the lower edge" : "");
    }

    /** The number of simulated particles of each species. */
    public Chart counts(List<Species> species) {
        List<Series> series = IntStream.range(0, species.size())
                .mapToObj(
                        i -> line(species.get(i).name(), i, row -> row.counts().get(i)))
                .toList();
        return species.isEmpty()
                ? NO_SPECIES
                : plot("Particle counts", new Axis("Simulated particles", "", Scale.COUNT), series, "");
    }

    /** The charge that each wall has absorbed so far. */
    public Chart wallCharges(List<String> walls) {
        var axis = new Axis("Charge", total("C"), Scale.LINEAR);
        return walls.isEmpty()
                ? NO_WALLS
                : plot("Charge absorbed by boundaries", axis, totals(walls, Measurement::wallCharges), "");
    }

    /** The mean current into each wall between two rows, ΔQ/Δt, at the middle of that time. */
    public Chart wallCurrents(List<String> walls) {
        var axis = new Axis("Current", total("A"), Scale.LINEAR);
        List<Series> series = rates(walls, Measurement::wallCharges);
        return walls.isEmpty() ? NO_WALLS : plot("Current to boundaries", axis, series, "Electrons count as negative");
    }

    /** The mean power that particles bring to each wall between two rows. */
    public Chart wallPowers(List<String> walls) {
        var axis = new Axis("Power", total("W"), Scale.LINEAR);
        return walls.isEmpty()
                ? NO_WALLS
                : plot("Power to boundaries", axis, rates(walls, Measurement::wallEnergies), "");
    }

    /** The mean current that each source emits between two rows. */
    public Chart emittedCurrents(List<String> sources) {
        var axis = new Axis("Current", total("A"), Scale.LINEAR);
        return sources.isEmpty()
                ? NO_EMITTERS
                : plot("Emitted current", axis, rates(sources, Measurement::emitted), "Electrons count as negative");
    }

    /** The unit of a total over the mesh, which is per metre of depth on triangles. */
    private String total(String unit) {
        return dimension == 2 ? unit + "/m" : unit;
    }

    private List<Series> totals(List<String> names, Function<Measurement, List<Double>> values) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> line(names.get(i), i, row -> values.apply(row).get(i)))
                .toList();
    }

    private List<Series> rates(List<String> names, Function<Measurement, List<Double>> totals) {
        return totals(names, totals).stream().map(TimeCharts::rate).toList();
    }

    private static Series rate(Series total) {
        double[] times = new double[Math.max(total.size() - 1, 0)];
        double[] rates = new double[times.length];
        Arrays.setAll(times, i -> (total.x()[i] + total.x()[i + 1]) / 2);
        Arrays.setAll(rates, i -> (total.y()[i + 1] - total.y()[i]) / (total.x()[i + 1] - total.x()[i]));
        return Series.line(total.name(), total.color(), times, rates);
    }

    private Series line(String name, int color, ToDoubleFunction<Measurement> value) {
        return line(rows, name, color, value);
    }

    static Series line(List<Measurement> rows, String name, int color, ToDoubleFunction<Measurement> value) {
        double[] times = rows.stream().mapToDouble(Measurement::time).toArray();
        return Series.line(name, color, times, rows.stream().mapToDouble(value).toArray());
    }

    static Chart plot(String title, Axis y, List<Series> series, String remark) {
        return series.stream().allMatch(each -> each.size() == 0)
                ? NO_ROWS
                : new Plot(title, Axis.TIME, y, series, remark);
    }
}
