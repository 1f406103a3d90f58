package org.whitneypic.render.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.mesh.Vec3;

/** Charts of rows that follow known laws. */
class HistoryChartsTest {
    private static final double STEP = 1e-11;
    private static final double FREQUENCY = 1.3e9;
    private static final ProbeCharts PROBE = new ProbeCharts(List.of("idle", "gap"), 1, ProbeField.E);

    /** A cavity that rings, and a wall whose charge grows as t². */
    private static Measurement row(long step) {
        double time = step * STEP;
        double cos = Math.cos(2 * Math.PI * FREQUENCY * time);
        return new Measurement(
                step,
                time,
                cos * cos,
                1 - cos * cos,
                0.5,
                step * 1e-18,
                OptionalDouble.empty(),
                0,
                List.of(step),
                List.of(-1e6 * time * time),
                List.of(7 * time),
                List.of(-3 * time),
                List.of(new FieldValue(Vec3.ZERO, Vec3.ZERO), new FieldValue(new Vec3(0, cos, 40 * cos), Vec3.ZERO)));
    }

    private static List<Measurement> rows(LongStream steps) {
        return steps.mapToObj(HistoryChartsTest::row).toList();
    }

    private static TimeCharts uneven(int dimension) {
        return new TimeCharts(rows(LongStream.of(0, 10, 30, 37)), dimension);
    }

    @Test
    void theTotalEnergyOfARingingCavityIsConstant() {
        Series total = ((Plot) uneven(3).energies()).series().getLast();
        assertEquals("total", total.name());
        assertArrayEquals(new double[] {1.5, 1.5, 1.5, 1.5}, total.y(), 1e-15);
    }

    @Test
    void totalsArePerMetreOnTriangles() {
        assertEquals("J/m", ((Plot) uneven(2).energies()).y().unit());
        assertEquals("C/m", ((Plot) uneven(2).wallCharges(List.of("anode"))).y().unit());
        assertEquals("A", ((Plot) uneven(3).wallCurrents(List.of("anode"))).y().unit());
    }

    @Test
    void theCurrentIsTheDerivativeOfTheChargeHoweverRowsAreSpaced() {
        Series current =
                ((Plot) uneven(3).wallCurrents(List.of("anode"))).series().getFirst();
        assertEquals(3, current.size());
        assertArrayEquals(Arrays.stream(current.x()).map(t -> -2e6 * t).toArray(), current.y(), 1e-17);
    }

    @Test
    void aZeroResidualLiesOnTheLowerEdgeAndAnAbsentOneIsLeftOut() {
        Plot plot = (Plot) uneven(3).residuals();
        assertEquals(List.of("Gauss"), plot.series().stream().map(Series::name).toList());
        Ruler ruler = Window.around(plot).y();
        assertEquals(-18, ruler.places().low());
        assertEquals(0, ruler.fraction(0));
        assertEquals(0, ruler.fraction(1e-32));
        assertEquals(2 * ruler.fraction(1e-17), ruler.fraction(1e-16), 1e-12);
    }

    @Test
    void powerAndEmittedCurrentAreTheRatesOfTheirTotals() {
        assertEquals(
                7,
                ((Plot) uneven(3).wallPowers(List.of("anode")))
                        .series()
                        .getFirst()
                        .y()[1],
                1e-12);
        assertEquals(
                -3,
                ((Plot) uneven(3).emittedCurrents(List.of("beam")))
                        .series()
                        .getFirst()
                        .y()[2],
                1e-12);
    }

    @Test
    void theMagneticResidualIsShownWhereThereIsOne() {
        var row = new Measurement(
                0,
                0,
                1,
                1,
                0,
                1e-16,
                OptionalDouble.empty(),
                3e-15,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
        Series magnetic =
                ((Plot) new TimeCharts(List.of(row), 3).residuals()).series().getLast();
        assertEquals("magnetic Gauss", magnetic.name());
        assertEquals(3e-15, magnetic.y()[0]);
    }

    @Test
    void aRunWithNoMagneticFieldHasChartsOfFiniteRange() {
        var still = new FieldValue(new Vec3(1, 0, 0), Vec3.ZERO);
        List<Measurement> rows = LongStream.range(0, 20)
                .mapToObj(step -> new Measurement(
                        step,
                        step * STEP,
                        1,
                        0,
                        0,
                        0,
                        OptionalDouble.empty(),
                        0,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(still)))
                .toList();
        var totals = new TimeCharts(rows, 3);
        var probe = new ProbeCharts(List.of("gap"), 0, ProbeField.B);
        for (Chart chart :
                List.of(totals.energies(), totals.residuals(), probe.signal(rows, rows), probe.spectrum(rows))) {
            double span = Window.around((Plot) chart).y().places().span();
            assertTrue(span > 0 && Double.isFinite(span));
        }
    }

    @Test
    void theSpectrumNamesTheStrongestComponentThatIsShown() {
        Plot plot = (Plot) PROBE.spectrum(rows(LongStream.range(0, 500).map(i -> 5 * i)));
        Plot.Peak peak = plot.peak().orElseThrow();
        assertEquals("Ez", peak.series());
        assertEquals(FREQUENCY, peak.x(), 1e-4 * FREQUENCY);
        assertEquals(40, peak.y(), 0.04);
        assertEquals(1, plot.without(Set.of("Ez")).peak().orElseThrow().y(), 1e-3);
        assertTrue(plot.remark().contains("10 GHz"), plot.remark());
    }

    @Test
    void aProbeShowsEveryRecentRowAfterTheThinnedOnes() {
        Plot plot = (Plot) PROBE.signal(rows(LongStream.of(0, 4, 8)), rows(LongStream.of(6, 7, 8)));
        assertArrayEquals(
                DoubleStream.of(0, 4, 6, 7, 8).map(step -> step * STEP).toArray(),
                plot.series().getFirst().x());
    }

    @Test
    void whatARunLacksIsNamed() {
        assertTrue(reason(uneven(3).wallCurrents(List.of())).contains("no boundary"));
        assertTrue(reason(uneven(3).counts(List.of())).contains("no particles"));
        assertTrue(reason(new ProbeCharts(List.of(), 0, ProbeField.B).spectrum(List.of()))
                .contains("no probes"));
        assertTrue(reason(PROBE.spectrum(uneven(3).rows())).contains("diagnosticsEvery"));
    }

    private static String reason(Chart chart) {
        return assertInstanceOf(Chart.Missing.class, chart).reason();
    }
}
