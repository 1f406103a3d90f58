package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of two-plate multipactor, which has 100 steps in each half period and a row for every step. */
class MultipactorTest {
    private static final double PHASE = Math.toRadians(20);

    @TempDir
    Path folder;

    /** From rest at the phase φ, an electron crosses in half a period with v = 2 ωd cos φ/(π cos φ + 2 sin φ). */
    @Test
    void theSheetLocksToTheResonantPhaseAndGrowsByTheYield() throws Exception {
        String log =
                new Whitney(folder).runExample("multipactor.wpic").succeeds().err();
        assertFalse(log.toLowerCase(Locale.ROOT).contains("warning"), log);
        var results = new Results(folder.resolve("out"));
        assertEquals(0, results.worst("gauss_residual"), 1e-12);
        List<Map<String, Double>> rows = results.diagnostics();

        int hit = 700 + (int) (100 * PHASE / Math.PI);
        double charge = gain(rows, "right.charge", hit, hit + 1);
        double share = charge / gain(rows, "right.charge", 650, 750);
        assertTrue(share > 0.8, "the share that arrives in the resonant step is " + share);

        double speed = 2 * (2 * Math.PI * 250e6 * 0.01) / (Math.PI + 2 * Math.tan(PHASE));
        double energy = 9.1093837139e-31 * speed * speed / 2 / 1.602176634e-19;
        assertEquals(energy, -gain(rows, "right.energy", hit, hit + 1) / charge, 0.01 * energy);

        double w = (energy - 12.5) / (300 - 12.5);
        double growth = Math.sqrt(gain(rows, "electron.count", 0, 750) / gain(rows, "electron.count", 0, 550));
        assertEquals(2 * Math.pow(w * Math.exp(1 - w), 0.56), growth, 0.01 * growth);
    }

    @Test
    void theCapEndsARunawayWithTheWayOut() throws Exception {
        var whitney = new Whitney(folder);
        whitney.example("multipactor.wpic");
        whitney.call("run", "multipactor.wpic", "--out", "out", "--set", "cap=1000")
                .exitsWith(1)
                .says("secondary", "cap of 1000 particles", "maxParticles");
        assertTrue(new Results(folder.resolve("out")).signal("electron.count").extreme() <= 1000);
    }

    private static double gain(List<Map<String, Double>> rows, String column, int from, int to) {
        return rows.get(to).getOrDefault(column, Double.NaN) - rows.get(from).getOrDefault(column, Double.NaN);
    }
}
