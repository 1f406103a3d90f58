package org.whitneypic.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.render.chart.Axis;
import org.whitneypic.render.chart.Series;
import org.whitneypic.simulation.RunOptions;

/** How runs become numbers, and numbers a plot. */
class AnalysisTest {
    private static final Result RATE = new Result(Result.Statistic.RATE, "anode.charge");

    private static SweepPlot plot(DoubleUnaryOperator law, String... variations) throws ParseException {
        Sweep sweep = Bench.sweep(Path.of("a.wpic"), RunOptions.DEFAULT, variations);
        List<Row> rows = new ArrayList<>();
        for (Point point : sweep.points()) {
            Map<String, Double> numbers = SweptCase.numbers(point, Scope.of(Map.of()));
            double value = law.applyAsDouble(numbers.getOrDefault("v", 1.0)) * numbers.getOrDefault("w", 1.0);
            rows.add(new Row(point, PointStatus.FINISHED, "", numbers, Map.of(RATE, value)));
        }
        return SweepPlot.of(sweep, rows, RATE, 2).orElseThrow();
    }

    @Test
    void meanAndRateOfARampAreExactOverTheTailEvenWithAShortLastRow() throws ParseException {
        double[] times = {0, 2, 4.5, 6, 8, 9};
        double[] values = Arrays.stream(times).map(t -> t < 4 ? 100 : 1 + 3 * t).toArray();
        assertEquals(28, Result.parse("x").of(times, values, 0.5));
        assertEquals(3, Result.parse("rate:x").of(times, values, 0.5), 1e-14);
        assertEquals(1 + 3 * 6.75, Result.parse("Mean: x").of(times, values, Analysis.tail("50%")), 1e-14);
        assertEquals(3, RATE.of(times, values, 1e-6), 1e-14);
        assertEquals(Double.NaN, RATE.of(new double[] {0}, new double[] {1}, 1));
    }

    @Test
    void eachCurveOfANegativePowerLawGetsItsExponent() throws ParseException {
        SweepPlot made = plot(v -> -2 * Math.pow(v, -0.75), "v=1:100:5:log", "w=1,3");
        assertEquals(
                List.of("w = 1", "fit: v^-0.7500", "w = 3", "fit: v^-0.7500"),
                made.plot().series().stream().map(Series::name).toList());
        assertEquals(
                new Axis("− Rate of anode.charge", "A/m", Axis.Scale.LOG),
                made.plot().y());
        assertEquals(6, made.plot().series().getLast().y()[0], 1e-9);
    }

    @Test
    void noPowerLawIsClaimedForWhatIsNone() throws ParseException {
        assertEquals(List.of(), plot(Math::exp, "v=1:100:5:log").laws());
        assertEquals(List.of(), plot(v -> v * v, "v=1:100:2:log").laws());
        assertEquals(List.of(), plot(_ -> 7, "v=1:100:5:log").laws());
        assertFalse(plot(v -> v - 10, "v=1:100:5:log").plot().y().isLog());
        assertFalse(plot(v -> v, "v=1:100:5").plot().x().isLog());
        assertTrue(plot(v -> v, "v=1,10,100").plot().x().isLog());
    }

    @Test
    void valuesThatAreNoNumbersAreLaidOutInTheirOrder() throws ParseException {
        assertArrayEquals(
                new double[] {1, 2},
                plot(v -> v, "v=sin(t),x").plot().series().getFirst().x());
    }

    @Test
    void aUsersTextStaysOneCellOfTextInTheTable() throws ParseException {
        Sweep sweep = Bench.sweep(Path.of("a.wpic"), RunOptions.DEFAULT, "v=-max(x, 1)");
        var row = new Row(sweep.points().getFirst(), PointStatus.FAILED, "no \"such\"\nthing", Map.of(), Map.of());
        String line = SweepTable.text(sweep, List.of(RATE), List.of(row))
                .lines()
                .toList()
                .get(1);
        assertTrue(line.startsWith("1,\"'-max(x, 1)\",,failed,") && line.endsWith(",\"no \"\"such\"\" thing\""), line);
    }
}
