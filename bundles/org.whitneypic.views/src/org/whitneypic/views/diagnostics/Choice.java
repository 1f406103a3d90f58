package org.whitneypic.views.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.render.chart.Coordinate;
import org.whitneypic.render.chart.ParticleCharts;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.ProbeCharts;
import org.whitneypic.render.chart.ProbeField;
import org.whitneypic.render.chart.TimeCharts;
import org.whitneypic.results.RunSetup;
import org.whitneypic.runs.History;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.Run;

/**
 * The chart that the user has asked for. Each kind heeds the options that concern it.
 *
 * @param probe a name; a run that has no such probe shows its first
 */
record Choice(ChartKind kind, String probe, ProbeField field, Coordinate across, Coordinate up, boolean log) {
    /** Works the chart out from what the run has now. Not for the UI thread. */
    Chart chart(Run run) {
        RunSetup setup = run.setup();
        History history = run.history();
        if (history.overview().isEmpty() && !kind.showsParticles()) {
            return missing(run, run.state().isLive() ? "Waiting for the run's first step…" : "No diagnostics yet.");
        }
        var totals = new TimeCharts(history.overview(), setup.dimension());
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
            case PHASE_SPACE -> ofParticles(run, charts -> charts.phaseSpace(across, up));
            case HISTOGRAM -> ofParticles(run, ParticleCharts::energyHistogram);
        };
        return log && chart instanceof Plot plot ? plot.logarithmic() : chart;
    }

    private static Chart ofParticles(Run run, Function<ParticleCharts, Chart> maker) {
        Optional<Picture> picture = run.picture();
        if (picture.isPresent() || run.setup().species().isEmpty()) {
            return maker.apply(new ParticleCharts(
                    picture.map(Picture::particles).orElse(List.of()),
                    run.setup().dimension()));
        }
        boolean coming = run.state().isLive() || !run.frames().isEmpty();
        return missing(
                run,
                coming
                        ? "Waiting for the particles…"
                        : "This run has stored no snapshot of its particles. Run it again with vtk among its formats.");
    }

    private static Chart missing(Run run, String otherwise) {
        return new Chart.Missing(run.message().orElse(otherwise));
    }
}
