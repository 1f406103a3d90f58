package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.engine.setup.Constants.EPS0;
import static org.whitneypic.engine.setup.Constants.ME;
import static org.whitneypic.engine.setup.Constants.QE;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** What a review says of a case, and what a prepared run refuses. */
class PlannerTest extends CaseFixture {

    @Test
    void estimatesFollowFromWhatASourceTells() throws Exception {
        Estimates estimates = estimates(electrons("e", "point", "count=3e5") + RUN);
        assertEquals(300_000, estimates.particles());
        assertEquals(0.9 * estimates.courantLimit(), estimates.timeStep());
        assertEquals(Math.sqrt(1e12 * QE * QE / EPS0 / ME) * estimates.timeStep(), estimates.plasmaPhase(), 1e-12);
        assertEquals(
                8 * Math.sqrt(EPS0 * 10 / 1e12 / QE),
                estimates.debyeLengthPerCell().orElseThrow(),
                1e-12);
    }

    @Test
    void aSourceThatTellsNothingIsCounted() throws Exception {
        Estimates estimates = estimates(electrons("e", "point", "count=5", "weight=1e9", "velocity=1e6 0") + RUN);
        double density = 5e9 * 128;
        assertEquals(5, estimates.particles());
        assertEquals(Math.sqrt(density * QE * QE / EPS0 / ME) * estimates.timeStep(), estimates.plasmaPhase(), 1e-12);
        assertTrue(estimates.debyeLengthPerCell().isEmpty(), "a beam is cold");
    }

    @Test
    void anUnresolvedPlasmaFrequencyIsAWarning() throws Exception {
        Review review = review(electrons("e", "point", "weight=1e16") + RUN);
        assertFalse(review.hasErrors());
        assertSays(review.problems().toString(), "warning: run \"main\": the plasma frequency", "without bound");
    }

    @Test
    void optionsChooseTheRunAndOverrideTheCase() throws Exception {
        String body = "<variable name='n' value='2'/>" + electrons("e", "point", "count=2*n") + RUN
                + "<run name='fine' steps='7' timeStep='1e-11' seed='5'/>";
        var options =
                RunOptions.DEFAULT.withRun("fine").withSteps(3).withThreads(5).withVariable("n", Formula.of("4"));
        PreparedRun run = prepare(body, options);
        assertEquals(8, run.estimates().particles());
        assertEquals(1e-11, run.setup().timeStep());
        assertEquals(3, run.setup().plannedSteps());
        assertEquals(5, run.setup().threads());
        assertEquals(5, run.origin().seed());
        assertEquals(Map.of("n", "4"), run.origin().overrides());
    }

    @Test
    void anUnknownRunIsRefusedWithTheKnownOnes() {
        var options = RunOptions.DEFAULT.withRun("mian");
        assertSays(
                assertThrows(InputException.class, () -> prepare(RUN, options)).getMessage(),
                "\"mian\"",
                "It has: main.");
    }

    @Test
    void aStepAboveTheCourantLimitIsRefused() throws Exception {
        double limit = estimates(RUN).courantLimit();
        assertFalse(review("<run name='a' steps='1' timeStep='" + 0.99 * limit + "'/>")
                .hasErrors());
        assertSays(refusal("<run name='a' steps='1' timeStep='" + 1.01 * limit + "'/>"), "case.wpic:3:", "Courant");
    }

    @ParameterizedTest
    @CsvSource({"at=1.5 0.5, outside the mesh", "velocity=0 0 c, not slower than light", "weight=-1, cannot be negative"
    })
    void anImpossibleParticleIsRefusedAtItsSource(String parameter, String cause) {
        assertSays(
                refusal(electrons("e", "point", parameter) + RUN), "case.wpic:3: source \"point\": particle 1 ", cause);
    }

    @Test
    void aLargeSourceIsCheckedWhenTheRunIsPrepared() throws Exception {
        String body = electrons("e", "point", "count=3e5", "at=2 2") + RUN;
        assertFalse(review(body).hasErrors());
        assertSays(refusal(body), "outside the mesh");
    }

    @ParameterizedTest
    @CsvSource({
        "throws, plug-in com.example.trial failed, out of order",
        "corner, plug-in com.example.trial failed, outside the cell",
        "undeclared, plug-in com.example.trial failed, speed is not declared",
        "nan, case.wpic:3:, not a finite number",
        "complains, case.wpic:4:, parameter \"how\": not so.",
        "file, beam.txt:7:, not here."
    })
    void aSourcesFaultIsToldWithItsPlaceOrItsPlugin(String how, String where, String cause) {
        assertSays(refusal(electrons("e", "faulty", "how=" + how) + RUN), where, cause);
    }

    @Test
    void aMissingClassMattersOnlyToCasesThatUseIt() throws Exception {
        assertFalse(review(electrons("e", "point") + RUN).hasErrors());
        assertSays(refusal(electrons("e", "absent") + RUN), TestPlugin.NAME, "com.example.Absent");
    }

    @Test
    void everyFaultySourceIsReportedOnce() throws Exception {
        String body = electrons("a", "copy", "of=b")
                + electrons("b", "point", "at=2 2")
                + electrons("c", "point", "weight=-1");
        assertEquals(
                List.of(5, 7),
                review(body + RUN).problems().stream()
                        .map(problem -> problem.place().line())
                        .toList());
    }

    @Test
    void speciesThatNeedEachOtherAreRefused() {
        assertSays(refusal(electrons("a", "copy", "of=a") + RUN), "a needs a");
        assertSays(
                refusal(electrons("a", "copy", "of=b")
                        + electrons("b", "copy", "of=c")
                        + electrons("c", "copy", "of=b")
                        + RUN),
                "circle: b needs c needs b.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChainOfSpeciesHasALimitWhicheverEndComesFirst(boolean reversed) throws Exception {
        assertEquals(100, estimates(chain(100, reversed) + RUN).particles());
        assertSays(refusal(chain(101, reversed) + RUN), "more than 100 species");
        assertSays(refusal(chain(5000, reversed) + RUN), "more than 100 species");
    }

    private static String chain(int length, boolean reversed) {
        List<String> species = IntStream.range(0, length)
                .mapToObj(k -> k == 0 ? electrons("s0", "point") : electrons("s" + k, "copy", "of=s" + (k - 1)))
                .toList();
        return String.join("", reversed ? species.reversed() : species);
    }

    @Test
    void runsThatOnePlannerPreparesAtOnceEachKeepTheirOwnMesh() throws Exception {
        GmshWriter.write(Grids.rectangle(7, 7, 1, 1), folder.resolve("other.msh"));
        List<Callable<String>> calls = new ArrayList<>();
        List<String> names = IntStream.range(0, 24)
                .mapToObj(k -> k % 2 == 0 ? "square.msh" : "other.msh")
                .toList();
        for (String name : names) {
            CaseFile file = caseOf(RUN);
            ((MeshFile) file.root().getMesh()).setPath(name);
            calls.add(() -> planner.prepare(file, RunOptions.DEFAULT, new NullProgressMonitor())
                    .kept()
                    .inputs()
                    .getFirst()
                    .source()
                    .getFileName()
                    .toString());
        }
        try (var pool = Executors.newFixedThreadPool(6)) {
            assertEquals(
                    names, pool.invokeAll(calls).stream().map(Future::resultNow).toList());
        }
    }

    @Test
    void aCaseTooLargeForMemoryIsRefusedWithoutLoading() {
        assertSays(
                refusal(electrons("e", "point", "count=1e12") + RUN),
                "1000000000000 particles",
                " TB of memory",
                "only " + Memory.text(Runtime.getRuntime().maxMemory()),
                "fewer particles",
                "with more memory");
    }

    @Test
    void memoryIncludesASnapshotOfTheLargestSpecies() throws Exception {
        String species = electrons("e", "point", "count=3e5") + electrons("f", "point", "count=1e6");
        long without =
                estimates(species + "<run name='a' steps='1' formats=''/>").bytesNeeded();
        double numbersPerParticle = (estimates(species + RUN).bytesNeeded() - without) / 1e6 / Double.BYTES;
        assertTrue(numbersPerParticle >= 8 && numbersPerParticle < 16, "a snapshot holds 8 numbers a particle");
    }

    @Test
    void aReviewCanBeCancelledInTheMiddleOfASource() throws Exception {
        CaseFile file = caseOf(electrons("e", "faulty", "how=endless") + RUN);
        var monitor = new NullProgressMonitor() {
            private int asked;

            @Override
            public boolean isCanceled() {
                return ++asked > 50;
            }
        };
        assertThrows(OperationCanceledException.class, () -> planner.review(file, RunOptions.DEFAULT, monitor));
    }

    @Test
    void theMeshIsReadAgainOnlyWhenItsFileChanges() throws Exception {
        Estimates first = estimates(RUN);
        assertSame(first.mesh(), estimates(electrons("e", "point") + RUN).mesh());
        GmshWriter.write(Grids.rectangle(16, 16, 1, 1), folder.resolve("square.msh"));
        Estimates finer = estimates(RUN);
        assertEquals(512, finer.mesh().cellCount());
        assertEquals(0.5, finer.courantLimit() / first.courantLimit(), 0.02);
    }

    @Test
    void aDamagedMeshIsReportedBesideTheCasesOwnErrors() throws Exception {
        Files.writeString(folder.resolve("square.msh"), "$MeshFormat\n4.1 0 8\n");
        assertSays(refusal("<probe name='p' position='0.5 0.5'/><run name='a' steps='-1'/>"), "square.msh", "steps");
    }

    @Test
    void aBrokenDeclarationIsLeftOutWithAWarning() throws Exception {
        SourceCatalog catalog = TestPlugin.catalog("""
                <source type="point" name="Twin" description="Again." class="a.B"/>
                <source type="odd" name="Odd" description="Odd." class="a.B">
                  <parameter name="p" type="colour" description="None."/>
                </source>
                """);
        assertEquals(
                List.of("absent", "copy", "drip", "faulty", "point", "stateful"),
                catalog.types().stream().map(type -> type.declaration().id()).toList());
        assertEquals("Point", catalog.type("point").orElseThrow().name());
        assertSays(catalog.problems().toString(), TestPlugin.NAME, "same type", "unknown type \"colour\"");
    }
}
