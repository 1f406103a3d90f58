package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.validation.Finding;

/** Boundaries, materials, electrodes and tables, from a case's text to its review and its results. */
class DeviceCasesTest extends CaseFixture {

    private static final String PERIODIC =
            "<periodic group='left' partner='right'/><periodic group='bottom' partner='top'/>";
    private static final String SIDES =
            "<boundary group='bottom' field='magnetic'/><boundary group='top' field='magnetic'/>";
    private static final String STATIC =
            "<run name='main' steps='4' timeStep='1e-6' physics='electrostatic' formats=''/>";

    private String problems(String body) throws InputException {
        return review(body).problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }

    private void moveVertex(Vec3 from, Vec3 to) throws IOException {
        GmshWriter.write(
                Grids.rectangle(8, 8, 1, 1, point -> point.equals(from) ? to : point), folder.resolve("square.msh"));
    }

    private Measurement afterSteps(String body) throws Exception {
        PreparedRun run = prepare(body, RunOptions.DEFAULT);
        try (Engine engine = run.start().engine()) {
            for (long step = 0; step < run.setup().plannedSteps(); step++) {
                engine.step();
            }
            return engine.measure();
        }
    }

    @Test
    void aRampedCapacitorHoldsHalfCVSquared() throws Exception {
        String body = SIDES + "<material region='" + region() + "' permittivity='3'/>"
                + "<boundary group='left' voltage='0'/><boundary group='right' voltage='10*t/4e-6'/>" + STATIC;
        assertEquals("", problems(body));
        assertEquals(1, afterSteps(body).electricEnergy() / (0.5 * 3 * Constants.EPS0 * 100), 1e-9);
    }

    private String region() throws InputException {
        return estimates(RUN).mesh().groups().stream()
                .filter(group -> group.dimension() == 2)
                .findFirst()
                .orElseThrow()
                .name();
    }

    @Test
    void anAbsorbingRegionFollowsTheBoundariesAmongTheColumns() throws Exception {
        String body = "<material region='" + region() + "' particles='absorb'/><boundary group='left'/>" + RUN;
        assertEquals(
                List.of("left", region()),
                prepare(body, RunOptions.DEFAULT).setup().boundaries());
    }

    @Test
    void sidesThatDoNotMatchAreRefusedWithAPlace() throws Exception {
        moveVertex(new Vec3(1, 0.5, 0), new Vec3(1, 0.52, 0));
        assertSays(refusal(PERIODIC + RUN), "case.wpic:3:", "do not match", "(1, 0.5", "Periodic Curve");
    }

    @Test
    void onePieceOfMetalHasOneVoltage() throws Exception {
        String plates = "<boundary group='left' voltage='1'/>\n<boundary group='right' voltage='2'/>";
        assertSays(refusal(plates + RUN), "case.wpic:4:", "one piece of metal with boundary \"left\" in line 3");
        assertEquals("", problems(SIDES + plates + RUN));
        assertFalse(review(plates.replace("'2'", "'2/2'") + RUN).hasErrors());
    }

    @Test
    void aLoneVoltageIsHeldOnlyAgainstTheOtherMetalOfAnElectrostaticRun() throws Exception {
        String lone = "<boundary group='left' voltage='5'/>";
        assertSays(problems(lone + STATIC), "warning", "nothing to hold this one against");
        assertSays(problems(SIDES + lone + RUN), "nothing to hold");
        assertEquals("", problems(SIDES + lone + STATIC));
    }

    @Test
    void netChargeIsDoubtedOnlyInAClosedBox() throws Exception {
        String electrons = electrons("e", "point", "count=3", "weight=2e5");
        assertSays(problems(PERIODIC + electrons + RUN), "net charge of -9.61e-14 C/m");
        assertEquals("", problems(electrons + RUN));
        assertEquals(
                "",
                problems(PERIODIC + electrons + electrons("p", "copy", "of=e").replace("-qe", "qe") + RUN));
    }

    @Test
    void theCyclotronFrequencyIsThatOfTheStrongestFieldOfTheRun() throws Exception {
        String body = "<appliedField bz='0.3*x*t/1e-9'/><initialField bx='0.4'/>" + electrons("e", "point")
                + "<run name='main' steps='100' timeStep='1e-11'/>";
        assertEquals(Constants.QE * 0.5 / Constants.ME * 1e-11, estimates(body).cyclotronPhase(), 1e-12);
        Finding finding = review(body).findings().getFirst();
        assertEquals(Literals.RUN_CONFIGURATION__TIME_STEP, finding.feature());
        assertSays(finding.message(), "ωc Δt, is 0.879", "3.9e-12 s");
        assertEquals("", problems(body.replace("mass='me'", "mass='me' mobile='false'")));
    }

    @Test
    void anUnresolvedDebyeLengthIsDoubtedOnItsSource() throws Exception {
        GmshWriter.write(Grids.rectangle(8, 8, 4, 4), folder.resolve("square.msh"));
        Finding finding =
                review(electrons("e", "point", "count=3e5") + RUN).findings().getFirst();
        assertTrue(finding.element() instanceof Source);
        assertSays(finding.message(), "Debye length is only 0.047 of a cell");
    }

    @Test
    void aSliverIsNamedWithItsPlaceWhereItSetsTheTimeStep() throws Exception {
        assertEquals("", problems(RUN));
        moveVertex(new Vec3(0.5, 0.125, 0), new Vec3(0.5, 0.00125, 0));
        assertSays(problems(RUN), "case.wpic:2: warning", "a sliver at (0.", "times the steps");
        assertEquals("", problems(STATIC));
    }

    @Test
    void aTableAddsToTheAppliedFieldAndIsHashed() throws Exception {
        Files.writeString(folder.resolve("b.csv"), "x,Bz\n0,0\n100,2e-3\n");
        String body = "<appliedField bz='1e-3'/><appliedTable path='b.csv' unit='cm' scale='2'/>"
                + electrons("e", "point") + RUN;
        PreparedRun run = prepare(body, RunOptions.DEFAULT);
        assertEquals(
                Constants.QE * 5e-3 / Constants.ME * run.setup().timeStep(),
                run.estimates().cyclotronPhase(),
                1e-12);
        assertTrue(run.origin().toString().contains("b.csv="));
        assertEquals(List.of(), run.warnings());
        assertSays(problems(body.replace("'cm'", "'mm'")), "72 of the mesh's 81 vertices lie outside its grid");
    }
}
