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
        assertAgrees("energy in sight", 1, fieldEnergy(rows.getLast()) / fieldEnergy(rows.getFirst()), 0.001);

        results = resultsOf(new Whitney(folder).runExample("pulse-on-glass.wpic", "--run", "leaving", "--overwrite"));
        rows = results.diagnostics();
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

    @Test
    void aPlanarDiodeDrawsTheCurrentOfChildAndLangmuir() throws Exception {
        double current = current(run("planar-diode.wpic"), "anode", 4e-9);
        assertAgrees("planar diode's current", childsLaw(1000) * 0.002 / (0.01 * 0.01), current, 0.005);
    }

    @Test
    void aCoaxialDiodeDrawsTheCurrentOfLangmuirAndBlodgett() throws Exception {
        double current = current(run("coaxial-diode.wpic"), "anode", 3e-9);
        assertAgrees("coaxial diode's current", coaxialCurrent(0.002, 0.01), current, 0.02);
    }

    /** The theory has no slit, which can only lower the current. */
    @Test
    void aPierceGunSendsAWedgeOfCoaxialFlowThroughItsSlit() throws Exception {
        Results results = run("pierce-gun.wpic");
        double wedge = coaxialCurrent(0.02, 0.008) * 15 / 360;
        double current = current(results, "collector", 5e-9);
        assertAgrees("gun's current", wedge, current, 0.05);
        assertTrue(current < wedge);
        assertEquals(0, current(results, "anode", 5e-9), 1e-3 * current);
    }

    private static double current(Results results, String group, double from) throws Exception {
        return -results.signal(group + ".charge").between(from, 1).rate();
    }

    /** The current density of electrons times the square of the gap. */
    private static double childsLaw(double volts) {
        return 4.0 / 9 * EPS0 * Math.sqrt(2 * QE * volts / ME) * volts;
    }

    /** Per metre at 1 kV, with Langmuir and Blodgett's series for β in u = ln(anode/cathode). */
    private static double coaxialCurrent(double cathode, double anode) {
        double u = Math.log(anode / cathode);
        double beta = Math.exp(-u / 2) * u * (1 + u * (0.1 + u * (1.0 / 60 + u * (2.0 / 825 + u * 2.872e-4))));
        return 2 * Math.PI * childsLaw(1000) / (anode * beta * beta);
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
