package org.whitneypic.render.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.C;
import static org.whitneypic.engine.setup.Constants.ME;
import static org.whitneypic.engine.setup.Constants.QE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.render.Theme;

/** Charts of particles with known distributions. */
class ParticleChartsTest {
    private static ParticleCharts electrons(double[] velocities, double... weights) {
        double[] positions = new double[velocities.length];
        Arrays.setAll(positions, i -> i);
        var species = new Species("electron", -QE, ME, true);
        return new ParticleCharts(
                List.of(new ParticleSnapshot(0, 0, species, new long[weights.length], positions, velocities, weights)),
                3);
    }

    private static Series histogram(ParticleCharts charts) {
        return ((Plot) charts.energyHistogram()).series().getFirst();
    }

    @Test
    void aThermalGasFollowsMaxwellsDistributionOfEnergies() {
        int count = 200_000;
        double temperature = 5;
        var random = new Random(2);
        double[] velocities = new double[3 * count];
        Arrays.setAll(velocities, _ -> random.nextGaussian() * Math.sqrt(temperature * QE / ME));
        Series bins = histogram(electrons(
                velocities, DoubleStream.generate(() -> 1e6).limit(count).toArray()));
        double width = bins.x()[1] - bins.x()[0];
        for (int i = 3; i < 40; i++) {
            double u = bins.x()[i] / temperature;
            double expected = count * 2 * Math.sqrt(u / Math.PI) * Math.exp(-u) * width / temperature;
            assertEquals(expected, bins.y()[i] * width / 1e6, 4 * Math.sqrt(expected));
        }
    }

    @Test
    void theAreaOfAHistogramIsTheNumberOfRealParticles() {
        Series bins = histogram(electrons(new double[] {1e5, 0, 0, 0, 2e6, 0, 0, 0, 0}, 7, 100, 0.5));
        assertEquals(107.5, Arrays.stream(bins.y()).sum() * (bins.x()[1] - bins.x()[0]), 1e-10);
    }

    @Test
    void aBeamWithGammaTwoHasItsRestEnergy() {
        Series bins = histogram(electrons(new double[] {0, 0, C * Math.sqrt(0.75)}, 1));
        assertEquals(510_998.95, bins.x()[bins.size() - 1], 0.01);
        assertTrue(bins.y()[bins.size() - 1] > 0);
    }

    @Test
    void particlesFasterThanLightHaveTheClassicalEnergy() {
        Series bins = histogram(electrons(new double[] {2 * C, 0, 0}, 1));
        assertEquals(2 * 510_998.95, bins.x()[bins.size() - 1], 0.02);
    }

    @Test
    void particlesAtRestHaveNoDistribution() {
        assertInstanceOf(Chart.Missing.class, electrons(new double[3], 1).energyHistogram());
    }

    @Test
    void phaseSpaceShowsTheChosenCoordinates() {
        Plot plot =
                (Plot) electrons(new double[] {10, 20, 30, 40, 50, 60}, 1, 1).phaseSpace(Coordinate.Y, Coordinate.VZ);
        assertArrayEquals(new double[] {1, 4}, plot.series().getFirst().x());
        assertArrayEquals(new double[] {30, 60}, plot.series().getFirst().y());
        assertEquals(List.of("m", "m/s"), List.of(plot.x().unit(), plot.y().unit()));
    }

    @Test
    void aHeavierParticleIsDrawnDenserAndEachWhereItIs() {
        Plot plot = (Plot) electrons(new double[] {1, 0, 0, 3, 0, 0}, 1, 100).phaseSpace(Coordinate.X, Coordinate.VX);
        var window = new Window(new Ruler(plot.x(), new Interval(-1, 4)), new Ruler(plot.y(), new Interval(0, 5)));
        int[] pixels = CloudPixels.draw(plot, window, Theme.LIGHT, 100, 50);
        assertEquals(0xff000000 | Theme.LIGHT.series(0), pixels[20 * 100 + 80]);
        int light = pixels[40 * 100 + 20] >>> 24;
        assertTrue(light > 0 && light < 128);
        assertEquals(2 * 25, Arrays.stream(pixels).filter(pixel -> pixel != 0).count());
        assertEquals(1, window.nearest(plot, 78, 23, 100, 50, 10).orElseThrow().index());
        assertTrue(window.nearest(plot, 50, 30, 100, 50, 10).isEmpty());
    }
}
