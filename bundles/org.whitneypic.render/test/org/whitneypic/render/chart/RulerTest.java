package org.whitneypic.render.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whitneypic.render.chart.Axis.Scale;

/** How axes are numbered and zoomed. */
class RulerTest {
    private static final Axis ENERGY = new Axis("Energy", "J", Scale.LINEAR);
    private static final Axis RESIDUAL = new Axis("Residual", "", Scale.LOG);

    @Test
    void marksAreInTheUnitThatTheTitleNames() {
        var ruler = new Ruler(Axis.TIME, new Interval(0, 6e-7));
        assertEquals("Time (ns)", ruler.title());
        assertEquals(600, ruler.marks().high(), 1e-9);
    }

    @Test
    void aSmallDriftIsNumberedFromAnOffset() {
        var ruler = new Ruler(ENERGY, new Interval(2.5 - 2e-9, 2.5 + 3e-9));
        assertEquals("Energy − 2.5 J (nJ)", ruler.title());
        assertEquals(-2, ruler.marks().low(), 1e-6);
        assertEquals("2.500000001 J", ruler.format(2.5 + 1e-9));
    }

    @Test
    void aLogScaleIsLabelledInPowersOfTen() {
        var ruler = new Ruler(RESIDUAL, new Interval(-17, -12));
        assertEquals("10⁻¹⁵", ruler.label(-15));
        assertEquals("3.16e-16", ruler.label(-15.5));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        for (Axis axis : List.of(ENERGY, RESIDUAL)) {
            var ruler = new Ruler(axis, new Interval(-3, 2));
            Ruler nearer = ruler.stretched(0.5, 0.3);
            assertEquals(ruler.valueAt(0.3), nearer.valueAt(0.3), 1e-14);
            assertEquals(2.5, nearer.places().span(), 1e-14);
        }
    }

    @Test
    void anyValuesAndAnyZoomLeaveAFiniteRange() {
        double[][] cases = {{}, {0}, {7, 7}, {-1e308, 1e308}, {1e308}, {Double.MIN_VALUE, 0}, {1, Math.nextUp(1.0)}};
        for (Scale scale : Scale.values()) {
            for (double[] values : cases) {
                Ruler ruler = Ruler.around(new Axis("q", "V", scale), Arrays.stream(values), true);
                for (Ruler zoomed : List.of(ruler, ruler.stretched(1e-200, 0.3), ruler.stretched(1e300, 0.3))) {
                    double span = zoomed.marks().span();
                    assertTrue(span > 0 && Double.isFinite(span), scale + Arrays.toString(values));
                }
            }
        }
    }
}
