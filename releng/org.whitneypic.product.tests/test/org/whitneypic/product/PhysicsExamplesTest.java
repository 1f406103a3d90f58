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

/** The classic examples, run in full, agree with theory. The figures that they print are those of the manual. */
class PhysicsExamplesTest {
    private static final double C = 299_792_458;
    private static final double EPS0 = 8.8541878188e-12;
    private static final double QE = 1.602176634e-19;
    private static final double ME = 9.1093837139e-31;
    private static final double K = 2 * Math.PI;
    private static final double ROUND_OFF = 1e-12;

    @TempDir
    Path folder;

    private Results run(String example) throws Exception {
        return resultsOf(new Whitney(folder).runExample(example));
    }

    private Results resultsOf(Whitney.Answer answer) throws Exception {
        assertFalse(answer.succeeds().err().toLowerCase(Locale.ROOT).contains("warning"), answer.err());
        var results = new Results(folder.resolve("out"));
        assertRoundOff(results, "gauss_residual");
        assertRoundOff(results, "magnetic_residual");
        return results;
    }

    private static void assertRoundOff(Results results, String column) throws Exception {
        assertEquals(0, results.worst(column), ROUND_OFF, column);
    }

    private static void assertAgrees(String what, double theory, double measured, double share) {
        System.out.printf(
                Locale.ROOT,
                "%s: theory %.5g, measured %.5g, off by %+.2f%%%n",
                what,
                theory,
                measured,
                100 * (measured / theory - 1));
        assertEquals(theory, measured, share * Math.abs(theory), what);
    }

    @Test
    void coldElectronsSwingAtThePlasmaFrequency() throws Exception {
        Results results = run("langmuir-wave.wpic");
        double omega = Math.sqrt(1e15 * QE * QE / (EPS0 * ME));
        Signal field = results.signal("crest.ex");
        assertAgrees("Langmuir frequency", omega / (2 * Math.PI), field.angularFrequency() / (2 * Math.PI), 0.006);
        assertAgrees("Langmuir amplitude", ME * omega * 3e5 / QE, Math.abs(field.extreme()), 0.02);
        assertRoundOff(results, "energy_residual");
    }

    @Test
    void twoStreamsGrowAtThePlasmaFrequencyOverRootEight() throws Exception {
        Signal energy = run("two-stream-instability.wpic").signal("electric_energy");
        double omega = K * 3e6 / Math.sqrt(3.0 / 8);
        assertAgrees(
                "two-stream growth",
                omega / Math.sqrt(8),
                energy.between(2.5e-7, 5e-7).growthRate() / 2,
                0.03);
    }

    @Test
    void filamentsGrowAtTheRateOfColdRelativisticBeams() throws Exception {
        Results results = run("weibel-instability.wpic");
        double omega = K * C / 2;
        double gamma = 1 / Math.sqrt(1 - 0.2 * 0.2);
        double half = (K * K * C * C + omega * omega / Math.pow(gamma, 3)) / 2;
        double rate = Math.sqrt(Math.sqrt(half * half + Math.pow(omega * K * 0.2 * C, 2) / gamma) - half);
        Signal energy = results.signal("magnetic_energy");
        assertAgrees("Weibel growth", rate, energy.between(15e-9, 33e-9).growthRate() / 2, 0.03);
        assertRoundOff(results, "energy_residual");
    }

    /** At kλ = 1/2, the least damped root of 1 + (1 + ζ Z(ζ))/(kλ)² is ω = (1.41566 − 0.15336 i) ωp. */
    @Test
    void aWarmWaveHasLandausFrequencyAndDamping() throws Exception {
        Results results = run("landau-damping.wpic");
        double omega = results.signal("crest.ex").between(1e-8, 12e-8).angularFrequency();
        assertAgrees("Landau frequency", 1.41566e8 / (2 * Math.PI), omega / (2 * Math.PI), 0.01);
        Signal peaks = results.signal("electric_energy").between(2e-8, 12e-8).peaks();
        assertAgrees("Landau damping", 0.15336e8, -peaks.growthRate() / 2, 0.03);
    }

    @Test
    void glassSplitsAPulseAsFresnelSaysAndBothPartsLeave() throws Exception {
        Results results = run("pulse-on-glass.wpic");
        double n = 1.5;
        assertAgrees(
                "reflected",
                (1 - n) / (1 + n),
                results.signal("air.ey").between(3.5e-9, 6e-9).extreme(),
                0.01);
        assertAgrees("transmitted", 2 / (1 + n), results.signal("glass.ey").extreme(), 0.01);
        List<Map<String, Double>> rows = results.diagnostics();
        assertTrue(fieldEnergy(rows.getLast()) < 1e-4 * fieldEnergy(rows.getFirst()));
        assertRoundOff(results, "energy_residual");
    }

    @Test
    void aPillboxRingsAtTheFirstZeroOfBesselsFunctionAndKeepsItsEnergy() throws Exception {
        Results results = run("pillbox-cavity.wpic");
        double omega = results.signal("axis.ez").angularFrequency();
        assertAgrees("pillbox frequency", 2.404826 * C / 0.1 / (2 * Math.PI), omega / (2 * Math.PI), 0.005);
        List<Map<String, Double>> rows = results.diagnostics();
        rows.forEach(row -> assertEquals(1, fieldEnergy(row) / fieldEnergy(rows.getFirst()), 1e-10));
    }

    private static double fieldEnergy(Map<String, Double> row) {
        return row.get("electric_energy") + row.get("magnetic_energy");
    }

    @Test
    void theThinBallExpandsFreelyAmongTetrahedra() throws Exception {
        var whitney = new Whitney(folder);
        whitney.example("plasma-ball-3d.wpic");
        Results results = resultsOf(whitney.call("run", "plasma-ball-3d.wpic", "--out", "out"));
        double time = 800 * 1.5e-11;
        List<Map<String, Double>> start = results.particles("electron", 0);
        List<Map<String, Double>> end = results.particles("electron", 800);
        double sum = 0;
        for (Map<String, Double> now : end) {
            Map<String, Double> then = start.get(now.get("id").intValue());
            for (String axis : List.of("x", "y", "z")) {
                assertEquals(then.get(axis) + then.get("v" + axis) * time, now.get(axis), 1e-6);
                sum += Math.pow(now.get(axis), 2);
            }
        }
        // 8000 samples give an rms to about 0.45%.
        double free = Math.sqrt(0.6 * 0.1 * 0.1 + 1.5 * Math.pow(1e7 * time, 2));
        assertAgrees("ball's rms radius", free, Math.sqrt(sum / end.size()), 0.015);
        assertRoundOff(results, "energy_residual");
    }
}
