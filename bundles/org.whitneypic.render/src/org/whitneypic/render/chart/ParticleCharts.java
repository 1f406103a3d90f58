package org.whitneypic.render.chart;

import static org.whitneypic.engine.setup.Constants.C;
import static org.whitneypic.engine.setup.Constants.QE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.chart.Axis.Scale;
import org.whitneypic.render.chart.Series.Style;

/**
 * Charts of the particles at one instant.
 *
 * @param samples one for each of the run's species, in their order; if thinned, with weights that make up for it
 * @param dimension of the mesh
 */
public record ParticleCharts(List<ParticleSnapshot> samples, int dimension) {
    private static final int FEWEST_BINS = 20;
    private static final int MOST_BINS = 100;

    /** One coordinate against another. */
    public Chart phaseSpace(Coordinate across, Coordinate up) {
        List<Series> series = new ArrayList<>();
        for (ParticleSnapshot particles : samples) {
            series.add(Series.finite(
                    particles.species().name(),
                    series.size(),
                    Style.CLOUD,
                    across.of(particles),
                    up.of(particles),
                    particles.weights()));
        }
        return plot("Phase space", across.axis(), up.axis(), series, "");
    }

    /** Real particles per eV of kinetic energy. Each species has bins of its own; one at rest has none. */
    public Chart energyHistogram() {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            ParticleSnapshot sample = samples.get(i);
            double[] energies = energies(sample);
            double highest = Arrays.stream(energies).max().orElse(0);
            if (highest > 0 && Double.isFinite(highest)) {
                series.add(histogram(sample, i, energies, highest));
            }
        }
        return plot(
                "Energy distribution",
                new Axis("Kinetic energy", "eV", Scale.FROM_ZERO),
                new Axis(dimension == 2 ? "Particles/(eV m)" : "Particles/eV", "", Scale.FROM_ZERO),
                series,
                "moving ");
    }

    private static Series histogram(ParticleSnapshot sample, int color, double[] energies, double highest) {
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
        return Series.finite(sample.species().name(), color, Style.BINS, centres, density, new double[0]);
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

    private Chart plot(String title, Axis x, Axis y, List<Series> series, String kind) {
        if (samples.isEmpty()) {
            return TimeCharts.NO_SPECIES;
        }
        String time = Numbers.quantity(samples.getFirst().time(), "s");
        if (series.stream().allMatch(each -> each.size() == 0)) {
            return new Chart.Missing("There are no " + kind + "particles at t = " + time + ".");
        }
        return new Plot(title, x, y, series, "t = " + time);
    }
}
