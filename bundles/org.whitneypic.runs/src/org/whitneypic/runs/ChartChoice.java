package org.whitneypic.runs;

import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.render.chart.Coordinate;
import org.whitneypic.render.chart.ParticleCharts;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.ProbeCharts;
import org.whitneypic.render.chart.ProbeField;
import org.whitneypic.render.chart.TimeCharts;
import org.whitneypic.results.RunSetup;

/**
 * The chart that the user has asked for. Each kind heeds the options that concern it.
 *
 * @param probe a name; a run that has no such probe shows its first
 */
public record ChartChoice(
        ChartKind kind, String probe, ProbeField field, Coordinate across, Coordinate up, boolean log) {
    /** A kind with its usual options. */
    public static ChartChoice of(ChartKind kind) {
        return new ChartChoice(kind, "", ProbeField.E, Coordinate.X, Coordinate.VX, false);
    }

    /** Works the chart out from a run's history, or from its particles at one instant. */
    public Chart chart(RunSetup setup, History history, List<ParticleSnapshot> particles) {
        var totals = new TimeCharts(history.overview(), setup.dimension());
        var instant = new ParticleCharts(particles, setup.dimension());
        List<String> names = setup.probes();
        var probes = new ProbeCharts(names, Math.max(names.indexOf(probe), 0), field);
        Chart chart = switch (kind) {
            case ENERGIES -> totals.energies();
            case RESIDUALS -> totals.residuals();
            case COUNTS -> totals.counts(setup.species());
            case WALL_CHARGES -> totals.wallCharges(setup.boundaries());
            case WALL_CURRENTS -> totals.wallCurrents(setup.boundaries());
            case WALL_POWERS -> totals.wallPowers(setup.boundaries());
            case EMITTED_CURRENTS -> totals.emittedCurrents(setup.emitters());
            case PROBE -> probes.signal(history.overview(), history.recent());
            case SPECTRUM -> probes.spectrum(history.recent());
            case PHASE_SPACE -> instant.phaseSpace(across, up);
            case HISTOGRAM -> instant.energyHistogram();
        };
        return log && kind.offersLog() && chart instanceof Plot plot ? plot.logarithmic() : chart;
    }
}
