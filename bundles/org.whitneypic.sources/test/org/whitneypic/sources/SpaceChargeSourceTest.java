package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.EPS0;
import static org.whitneypic.engine.setup.Constants.ME;
import static org.whitneypic.engine.setup.Constants.QE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.testkit.Sample;
import org.whitneypic.testkit.Trial;
import org.whitneypic.testkit.TrialResult;

/** The source {@code space-charge-limited} between plates 1 m apart, against Child and Langmuir. */
class SpaceChargeSourceTest {

    private static final double VOLTS = 1e4;
    private static final double SPEED = Math.sqrt(2 * QE * VOLTS / ME);
    private static final double TRANSIT = 3 / SPEED;
    private static final double DENSITY = 4.0 / 9 * EPS0 * SPEED * VOLTS;

    /** Six transits, of 200 steps each. */
    private static Trial plates() {
        return Trial.of(Path.of("plugin.xml"), "space-charge-limited")
                .parameter("group", "left")
                .voltage("left", "0")
                .voltage("right", "" + VOLTS)
                .wall("bottom", "magnetic", "reflect")
                .wall("top", "magnetic", "reflect")
                .setting("physics", "electrostatic")
                .setting("pusher", "classical")
                .setting("diagnosticsEvery", "20")
                .timeStep(TRANSIT / 200)
                .steps(1200);
    }

    private static Trial strip(int cells) {
        return plates().rectangle(cells, 2, 1, 2.0 / cells);
    }

    private static Trial bar(int cells) {
        return plates().box(cells, 2, 2, 1, 2.0 / cells, 2.0 / cells)
                .wall("back", "magnetic", "reflect")
                .wall("front", "magnetic", "reflect");
    }

    /** The relative error of the anode's current in the second half of a run, which must keep Gauss' law. */
    private static double error(Trial trial, double expected) throws SourceException {
        TrialResult result = trial.run();
        assertEquals(0, result.gaussResidual(), 1e-12);
        double[] time = result.column("time");
        double[] charge = result.column("right.charge");
        int last = time.length - 1;
        return (charge[last] - charge[last / 2]) / (time[last] - time[last / 2]) / expected - 1;
    }

    @Test
    void theCurrentAmongTrianglesConvergesToChilds() throws SourceException {
        double coarse = error(strip(6), -DENSITY * 2 / 6);
        double fine = error(strip(48), -DENSITY * 2 / 48);
        assertEquals(0, fine, 0.01);
        assertTrue(Math.abs(fine) < Math.abs(coarse) / 3, coarse + " then " + fine);
    }

    @Test
    void theCurrentAmongTetrahedraIsChilds() throws SourceException {
        assertEquals(0, error(bar(24), -DENSITY * 4 / 24 / 24), 0.02);
    }

    @Test
    void anElectromagneticRunDrawsChildsCurrent() throws SourceException {
        Trial trial = strip(24)
                .setting("physics", "electromagnetic")
                .timeStep(TRANSIT / 1200)
                .steps(7200);
        assertEquals(0, error(trial, -DENSITY * 2 / 24), 0.02);
    }

    @Test
    void positiveIonsFollowTheSameLawWithTheirOwnMass() throws SourceException {
        Trial trial = strip(24)
                .species("ion", QE, 1e4 * ME)
                .voltage("right", "" + -VOLTS)
                .timeStep(TRANSIT / 2);
        assertEquals(0, error(trial, DENSITY / 100 * 2 / 24), 0.02);
    }

    @Test
    void aStepLongerThanTheFirstCellsTransitStaysNearTheLaw() throws SourceException {
        assertEquals(0, error(strip(48).timeStep(TRANSIT / 5).steps(200), -DENSITY * 2 / 48), 0.1);
    }

    @Test
    void aRetardingFieldDrawsNothing() throws SourceException {
        assertEquals(List.of(), strip(6).voltage("right", "-1").steps(20).run().births());
    }

    @Test
    void birthsComeAtTheGivenRateAndCoverTheStepAndTheCathodeEvenly() throws SourceException {
        List<Sample> births = bar(4).parameter("perFacet", 1 / Math.E).run().births();
        assertEquals(8 * 1200 / Math.E, births.size(), 8);
        assertEven(births, birth -> birth.time() / (TRANSIT / 200) % 1);
        assertEven(births, birth -> 2 * birth.position().y());
        assertEven(births, birth -> 2 * birth.position().z());
    }

    /** Each fifth of 0 to 1 holds its share, within half the standard deviation of a random sample. */
    private static void assertEven(List<Sample> births, ToDoubleFunction<Sample> share) {
        int[] fifths = new int[5];
        births.forEach(birth -> fifths[Math.min(4, (int) (5 * share.applyAsDouble(birth)))]++);
        for (int count : fifths) {
            assertEquals(births.size() / 5.0, count, Math.sqrt(0.2 * 0.8 * births.size()) / 2);
        }
    }

    @Test
    void aShorterStepBringsNoMoreParticles() throws SourceException {
        int usual = strip(6).steps(200).run().births().size();
        int shorter =
                strip(6).timeStep(TRANSIT / 2000).steps(2000).run().births().size();
        assertEquals(usual, shorter, 0.03 * usual);
    }

    @Test
    void threadsChangeNoBit() throws SourceException {
        for (Trial trial : List.of(strip(48).rectangle(48, 24, 1, 0.5), bar(24).box(24, 4, 4, 1, 0.2, 0.2))) {
            TrialResult one = trial.steps(220).threads(1).run();
            TrialResult three = trial.threads(3).run();
            assertEquals(one.particles(), three.particles());
            assertArrayEquals(one.column("right.charge"), three.column("right.charge"));
        }
    }

    @Test
    void aRestoredSourceGoesOnAlike() throws SourceException {
        strip(6).steps(100).checkRestore(37);
    }

    @Test
    void aNeutralSpeciesIsRefused() {
        String message = assertThrows(
                        SourceException.class,
                        () -> strip(6).species("atom", 0, ME).run())
                .getMessage();
        assertTrue(message.contains("no charge"), message);
    }
}
