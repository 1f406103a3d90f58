package org.whitneypic.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.render.chart.Axis.Scale;

/**
 * Charts of the three components of a field at one probe.
 *
 * @param probes the names of all of the run's probes
 * @param probe which of them
 */
public record ProbeCharts(List<String> probes, int probe, ProbeField field) {
    private static final int FEWEST_SAMPLES = 8;
    private static final Figure NO_PROBES = new Figure.Missing(
            "This run has no probes. Add one to the case to record E and B at a point, and run it again.");

    /** The field against time. */
    public Figure signal(List<Measurement> rows) {
        if (probes.isEmpty()) {
            return NO_PROBES;
        }
        var axis = new Axis(field.name(), field.unit(), Scale.LINEAR);
        return TimeCharts.plot(field + " at " + probes.get(probe), axis, components(rows), "");
    }

    /** The amplitude spectrum of the last evenly spaced stretch of the rows. */
    public Figure spectrum(List<Measurement> rows) {
        if (probes.isEmpty()) {
            return NO_PROBES;
        }
        List<Measurement> even = evenTail(rows);
        if (even.size() < FEWEST_SAMPLES) {
            return new Figure.Missing("A spectrum needs " + FEWEST_SAMPLES + " rows of diagnostics, and this run has "
                    + even.size() + ". Let it go on, or lower diagnosticsEvery in the case.");
        }
        double interval = (even.getLast().time() - even.getFirst().time()) / (even.size() - 1);
        List<Series> series = new ArrayList<>();
        List<Plot.Peak> peaks = new ArrayList<>();
        for (Series signal : components(even)) {
            if (signal.size() < even.size()) {
                return new Figure.Missing("The field at this probe is not finite, so it has no spectrum.");
            }
            Spectrum spectrum = Spectrum.of(signal.y(), interval);
            series.add(Series.line(signal.name(), signal.color(), spectrum.frequencies(), spectrum.amplitudes()));
            spectrum.peak()
                    .ifPresent(line -> peaks.add(new Plot.Peak(signal.name(), line.frequency(), line.amplitude())));
        }
        long stride = stride(even, 1);
        String remark = stride > 1
                ? "Sampled every " + stride + " steps: above " + Unit.HERTZ.format(0.5 / interval, 3) + " folds back"
                : "Resolution " + Unit.HERTZ.format(1 / (interval * even.size()), 3);
        return new Plot(
                "Spectrum of " + field + " at " + probes.get(probe),
                new Axis("Frequency", Unit.HERTZ, Scale.LINEAR),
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

    /** A run's last row may come early, and is then left out. */
    private static List<Measurement> evenTail(List<Measurement> rows) {
        int end = rows.size();
        if (end < 3) {
            return rows;
        }
        end -= stride(rows, end - 1) == stride(rows, end - 2) ? 0 : 1;
        int start = end - 1;
        while (start > 0 && stride(rows, start) == stride(rows, end - 1)) {
            start--;
        }
        return rows.subList(start, end);
    }

    private static long stride(List<Measurement> rows, int index) {
        return rows.get(index).step() - rows.get(index - 1).step();
    }
}
