package org.whitneypic.render.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whitneypic.render.chart.Comparison.Entry;

/** Charts of several runs in one. */
class ComparisonTest {
    private static Entry run(String name, String unit, int count, double value) {
        List<Series> series = IntStream.range(0, count)
                .mapToObj(i -> Series.line("s" + i, i, new double[] {value}, new double[] {2 * value}))
                .toList();
        return new Entry(name, new Plot("Energies", Axis.TIME, new Axis("E", unit, Axis.Scale.LINEAR), series, ""));
    }

    @Test
    void aLoneRunKeepsItsChart() {
        Entry alone = run("a", "J", 2, 1);
        assertSame(alone.chart(), Comparison.of(List.of(alone)));
    }

    @Test
    void eachRunHasItsOwnColumnsInTheTable() throws IOException {
        var out = new ByteArrayOutputStream();
        PlotTable.write((Plot) Comparison.of(List.of(run("a", "J", 1, 1), run("b", "J", 1, 3))), out);
        assertEquals("""
                "Time: s0 · a (s)","E: s0 · a (J)","Time: s0 · b (s)","E: s0 · b (J)"
                1.0,2.0,3.0,6.0
                """, out.toString(StandardCharsets.UTF_8));
    }

    @Test
    void noTwoSeriesShareBothColourAndDashes() {
        for (int count = 1; count <= 8; count++) {
            var plot = (Plot) Comparison.of(List.of(run("a", "J", count, 1), run("b", "J", count, 1)));
            assertEquals(
                    2L * count,
                    plot.series().stream()
                            .map(each -> List.of(each.color() % 8, each.run()))
                            .distinct()
                            .count());
        }
    }

    @Test
    void aRemarkNamesItsRunUnlessAllRunsMakeIt() {
        assertEquals("b: Thinned", remark("", "Thinned"));
        assertEquals("a: t = 1 ns; b: t = 2 ns", remark("t = 1 ns", "t = 2 ns"));
        assertEquals("t = 1 ns", remark("t = 1 ns", "t = 1 ns"));
        assertEquals("", remark("", ""));
    }

    private static String remark(String ofA, String ofB) {
        var a = new Entry("a", new Plot("Probe", Axis.TIME, Axis.TIME, List.of(), ofA));
        var b = new Entry("b", new Plot("Probe", Axis.TIME, Axis.TIME, List.of(), ofB));
        return ((Plot) Comparison.of(List.of(a, b))).remark();
    }

    @Test
    void whatCannotBeComparedIsLeftOutAndNamed() {
        var plot = (Plot) Comparison.of(
                List.of(run("a", "J", 1, 1), run("b", "J/m", 1, 1), new Entry("c", new Chart.Missing("none"))));
        assertEquals(List.of("s0 · a"), plot.series().stream().map(Series::name).toList());
        assertEquals("b has other units; c has no such chart", plot.remark());
    }
}
