package org.whitneypic.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.chart.Axis.Scale;

/**
 * Charts of the three components of a field at one probe.
 *
 * @param probes the names of all of the run's probes
 * @param probe which of them
 */
public record ProbeCharts(List<String> probes, int probe, ProbeField field) {
    private static final int FEWEST_SAMPLES = 8;
    private static final Chart NO_PROBES = new Chart.Missing(
            "This run has no probes. Add one to the case to record E and B at a point, and run it again.");

    /**
     * The field against time.
     *
     * @param overview rows of the whole run, which may be thinned
     * @param recent its latest rows with none left out, which are shown wherever they reach
     */
    public Chart signal(List<Measurement> overview, List<Measurement> recent) {
        if (probes.isEmpty()) {
            return NO_PROBES;
        }
        var axis = new Axis(field.name(), field.unit(), Scale.LINEAR);
        var rows = new TreeMap<Long, Measurement>();
        Stream.concat(overview.stream(), recent.stream()).forEach(row -> rows.put(row.step(), row));
        boolean thinned =
                !recent.isEmpty() && rows.firstKey() < recent.getFirst().step();
        String remark =
                thinned ? "Thinned before " + Numbers.quantity(recent.getFirst().time(), "s") : "";
        return TimeCharts.plot(
                field + " at " + probes.get(probe), axis, components(List.copyOf(rows.values())), remark);
    }

    /** The amplitude spectrum of rows that are equally far apart. */
    public Chart spectrum(List<Measurement> even) {
        if (probes.isEmpty()) {
            return NO_PROBES;
        }
        if (even.size() < FEWEST_SAMPLES) {
            return new Chart.Missing("A spectrum needs " + FEWEST_SAMPLES + " rows of diagnostics, and this run has "
                    + even.size() + ". Let it go on, or lower diagnosticsEvery in the case.");
        }
        double interval = (even.getLast().time() - even.getFirst().time()) / (even.size() - 1);
        List<Series> series = new ArrayList<>();
        List<Plot.Peak> peaks = new ArrayList<>();
        for (Series signal : components(even)) {
            if (signal.size() < even.size()) {
                return new Chart.Missing("The field at this probe is not finite, so it has no spectrum.");
            }
            Spectrum spectrum = Spectrum.of(signal.y(), interval);
            series.add(Series.line(signal.name(), signal.color(), spectrum.frequencies(), spectrum.amplitudes()));
            spectrum.peak()
                    .ifPresent(line -> peaks.add(new Plot.Peak(signal.name(), line.frequency(), line.amplitude())));
        }
        long stride = even.get(1).step() - even.getFirst().step();
        String remark = stride > 1
                ? "Every " + stride + " steps: aliased above " + Numbers.quantity(0.5 / interval, "Hz")
                : "Resolution " + Numbers.quantity(1 / (interval * even.size()), "Hz");
        return new Plot(
                "Spectrum of " + field + " at " + probes.get(probe),
                new Axis("Frequency", "Hz", Scale.LINEAR),
                new Axis("Amplitude", field.unit(), Scale.FROM_ZERO),
                series,
                remark,
                peaks);
    }

    private List<Series> components(List<Measurement> rows) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> TimeCharts.line(
                        rows,
                        field.name() + "xyz".charAt(axis),
                        axis,
                        row -> field.of(row.probes().get(probe)).get(axis)))
                .toList();
    }
}
