package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples do what they say, on shortened runs. */
class ExamplesTest {
    private static final double Q = 1.6e-19;
    private static final double M = 9.1e-31;
    private static final double THERMAL_SPEED = 299_792.458;

    /** The cyclotron frequency times the time step. */
    private static final double PHASE = Q * 2.275e-3 / M * 1e-10;

    @TempDir
    Path folder;

    private Results run(String example, int steps, String... more) throws Exception {
        var whitney = new Whitney(folder);
        whitney.example(example);
        List<String> line = new ArrayList<>(List.of("run", example, "--out", "out", "--steps", "" + steps));
        line.addAll(List.of(more));
        whitney.call(line.toArray(String[]::new)).succeeds();
        return new Results(folder.resolve("out"));
    }

    /** The implicit update turns the velocity by 2 atan(ωΔt/2) a step, having first turned it back for half a step. */
    private static void assertOnDiscreteOrbit(Map<String, Double> start, Map<String, Double> end, int steps) {
        double heading = Math.atan2(start.get("vy"), start.get("vx")) - 2 * Math.atan(PHASE / 4);
        double x = start.get("x");
        double y = start.get("y");
        for (int step = 1; step <= steps; step++) {
            double angle = heading + step * 2 * Math.atan(PHASE / 2);
            x += 1e8 * 1e-10 * Math.cos(angle);
            y += 1e8 * 1e-10 * Math.sin(angle);
        }
        assertEquals(x, end.get("x"), 1e-8);
        assertEquals(y, end.get("y"), 1e-8);
        assertEquals(1, Math.hypot(end.get("vx"), end.get("vy")) / 1e8, 1e-10);
    }

    @Test
    void theCyclotronElectronKeepsItsSpeedOnACircleAroundTheMiddle() throws Exception {
        Results results = run("cyclotron.wpic", 20_000);
        Map<String, Double> end = results.particles("electron", 20_000).getFirst();
        assertOnDiscreteOrbit(Map.of("x", 0.75, "y", 0.5, "vx", 0.0, "vy", 1e8), end, 20_000);
        assertEquals(0.25, Math.hypot(end.get("x") - 0.5, end.get("y") - 0.5), 1e-4);
        assertTrue(results.worst("gauss_residual") < 1e-12);
    }

    @Test
    void threeElectronsCircleAroundTheirStatedCentresAndKeepGaussLaw() throws Exception {
        Results results = run("three-particles.wpic", 20_000);
        double[][] centres = {{0.35, 0.35}, {0.65, 0.40}, {0.50, 0.68}};
        for (int p = 0; p < centres.length; p++) {
            Map<String, Double> end = results.particles("electron", 20_000).get(p);
            assertOnDiscreteOrbit(results.particles("electron", 0).get(p), end, 20_000);
            assertEquals(0.25, Math.hypot(end.get("x") - centres[p][0], end.get("y") - centres[p][1]), 1e-4);
        }
        assertTrue(results.worst("gauss_residual") < 1e-12);
    }

    @Test
    void theThinBallExpandsFreelyAndKeepsChargeAndEnergyToRoundOff() throws Exception {
        Results results = run("plasma-ball.wpic", 5000);
        double time = 5000 * 1e-11;
        List<Map<String, Double>> start = results.particles("electron", 0);
        List<Map<String, Double>> end = results.particles("electron", 5000);
        assertEquals(4000, end.size());
        for (int p = 0; p < end.size(); p++) {
            for (String axis : List.of("x", "y")) {
                double free = start.get(p).get(axis) + start.get(p).get("v" + axis) * time;
                assertEquals(free, end.get(p).get(axis), 1e-6);
            }
        }
        // 4000 samples give a mean square to about 1.6%.
        assertEquals(1, meanSquare(start, "vx", "vy", 0) / Math.pow(THERMAL_SPEED, 2), 0.06);
        assertEquals(1, meanSquare(end, "x", "y", 0.5) / (0.05 * 0.05 / 2 + Math.pow(THERMAL_SPEED * time, 2)), 0.06);
        assertTrue(results.worst("gauss_residual") < 1e-12);
        assertTrue(results.worst("energy_residual") < 1e-12);
    }

    private static double meanSquare(List<Map<String, Double>> rows, String x, String y, double origin) {
        return rows.stream()
                .mapToDouble(row -> Math.pow(row.get(x) - origin, 2) + Math.pow(row.get(y) - origin, 2))
                .average()
                .orElseThrow();
    }

    @Test
    void twiceTheFieldHalvesTheRadius() throws Exception {
        Results results = run("cyclotron.wpic", 30, "--run", "first-turns", "--set", "field=2 * 2.275e-3");
        Map<String, Double> end = results.particles("electron", 30).getFirst();
        assertEquals(0.125, Math.hypot(end.get("x") - 0.5, end.get("y") - 0.5), 1e-3);
        assertEquals(31, results.diagnostics().size());
    }
}
