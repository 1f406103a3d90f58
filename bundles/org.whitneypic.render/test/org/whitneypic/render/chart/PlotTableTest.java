package org.whitneypic.render.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whitneypic.render.chart.Axis.Scale;

/** Plots as CSV. */
class PlotTableTest {
    private static String table(Series... series) throws IOException {
        var out = new ByteArrayOutputStream();
        PlotTable.write(new Plot("", Axis.TIME, new Axis("Charge", "C", Scale.LOG), List.of(series), ""), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void numbersReadBackExactlyAndNamesStayText() throws IOException {
        double[] times = {0, 1e-9};
        assertEquals(
                """
                "Time (s)","Charge: =1+1 (C)","Charge: é,""b"" (C)"
                0.0,0.30000000000000004,0.0
                1.0E-9,-2.0,1.0
                """,
                table(
                        Series.line("=1+1", 0, times, new double[] {0.1 + 0.2, -2}),
                        Series.line("é,\"b\"", 1, times, new double[] {0, 1})));
    }

    @Test
    void seriesAtDifferentTimesHaveColumnsOfTheirOwn() throws IOException {
        assertEquals(
                """
                "Time: a (s)","Charge: a (C)","Time: b (s)","Charge: b (C)"
                1.0,2.0,3.0,5.0
                ,,4.0,6.0
                """,
                table(
                        Series.line("a", 0, new double[] {1, 2}, new double[] {2, Double.NaN}),
                        Series.line("b", 1, new double[] {3, 4}, new double[] {5, 6})));
    }
}
