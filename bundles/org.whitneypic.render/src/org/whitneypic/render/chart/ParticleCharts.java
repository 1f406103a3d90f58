package org.whitneypic.render.chart;

import static org.whitneypic.engine.setup.Constants.C;
import static org.whitneypic.engine.setup.Constants.QE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.render.chart.Axis.Scale;
import org.whitneypic.render.chart.Series.Style;

/**
 * Charts of the particles at one instant.
 *
 * @param samples one for each of the run's species, in their order
 * @param dimension of the mesh
 */
public record ParticleCharts(List<Sample> samples, int dimension) {
    private static final int FEWEST_BINS = 20;
    private static final int MOST_BINS = 100;

    /**
     * Particles picked without regard to their state.
     *
     * @param population how many simulated particles they were picked from
     */
    public record Sample(ParticleSnapshot particles, long population) {
        /** The real particles that each one of the sample stands for. */
        double[] weights() {
            double share = (double) population / particles.count();
            return Arrays.stream(particles.weights()).map(w -> w * share).toArray();
        }
    }

    /** One coordinate against another. */
    public Figure phaseSpace(Coordinate across, Coordinate up) {
        List<Series> series = new ArrayList<>();
        for (Sample sample : samples) {
            ParticleSnapshot particles = sample.particles();
            series.add(Series.finite(
                    particles.species().name(),
                    series.size(),
                    Style.CLOUD,
                    across.of(particles),
                    up.of(particles),
                    sample.weights()));
        }
        return plot("Phase space", across.axis(), up.axis(), series, "");
    }

    /** Real particles per eV of kinetic energy. Each species has bins of its own; one at rest has none. */
    public Figure energyHistogram() {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            double[] energies = energies(sample.particles());
            double highest = Arrays.stream(energies).max().orElse(0);
            if (highest > 0 && Double.isFinite(highest)) {
                series.add(histogram(sample, i, energies, highest));
            }
        }
        var unit = new Unit(dimension == 2 ? "/eV/m" : "/eV", false);
        return plot(
                "Energy distribution",
                new Axis("Kinetic energy", Unit.ELECTRONVOLT, Scale.FROM_ZERO),
                new Axis("Particles", unit, Scale.FROM_ZERO),
                series,
                "moving ");
    }

    private static Series histogram(Sample sample, int color, double[] energies, double highest) {
        int bins = Math.clamp(Math.round(Math.sqrt(energies.length)), FEWEST_BINS, MOST_BINS);
        // The highest energy lies at the centre of the last bin, so that a cold beam is drawn where it is.
        double width = highest / (bins - 0.5);
        double[] centres = new double[bins];
        Arrays.setAll(centres, bin -> (bin + 0.5) * width);
        double[] density = new double[bins];
        double[] weights = sample.weights();
        for (int i = 0; i < energies.length; i++) {
            density[Math.min((int) (energies[i] / width), bins - 1)] += weights[i] / width;
        }
        return Series.finite(sample.particles().species().name(), color, Style.BINS, centres, density, new double[0]);
    }

    /**
     * (γ − 1) m c² in eV, as m v² γ²/(γ + 1), which keeps its digits at low speed. If any particle is as fast as light,
     * which only the classical pusher allows, all are given m v²/2.
     */
    private static double[] energies(ParticleSnapshot particles) {
        double[] v = particles.velocities();
        double[] squares = new double[particles.count()];
        Arrays.setAll(squares, i -> v[3 * i] * v[3 * i] + v[3 * i + 1] * v[3 * i + 1] + v[3 * i + 2] * v[3 * i + 2]);
        boolean classical = Arrays.stream(squares).anyMatch(square -> square >= C * C);
        double mass = particles.species().mass();
        return Arrays.stream(squares)
                .map(square -> {
                    double gamma = classical ? 1 : 1 / Math.sqrt(1 - square / (C * C));
                    return mass * square * gamma * gamma / (gamma + 1) / QE;
                })
                .toArray();
    }

    private Figure plot(String title, Axis x, Axis y, List<Series> series, String kind) {
        if (samples.isEmpty()) {
            return TimeCharts.NO_SPECIES;
        }
        String time = Unit.SECOND.format(samples.getFirst().particles().time(), 4);
        if (series.stream().allMatch(each -> each.size() == 0)) {
            return new Figure.Missing("There are no " + kind + "particles at t = " + time + ".");
        }
        long shown = samples.stream().mapToLong(each -> each.particles().count()).sum();
        long all = samples.stream().mapToLong(Sample::population).sum();
        return new Plot(title, x, y, series, "t = " + time + (shown < all ? ", " + shown + " of " + all + " particles" : ""));
    }
}
