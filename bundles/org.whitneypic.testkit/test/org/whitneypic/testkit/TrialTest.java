package org.whitneypic.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** The kit, on a source whose particles are too few to deflect each other. */
class TrialTest {
    private static final Path DECLARATIONS = Path.of("test/org/whitneypic/testkit/sources.xml");
    private static final double QE = 1.602176634e-19;

    private final Trial trial = Trial.of(DECLARATIONS, "counter").timeStep(1e-10);

    @Test
    void particlesFlyFromTheirBirths() throws SourceException {
        TrialResult result = trial.run();
        assertEquals(10, result.particles().size());
        for (int k = 0; k < 10; k++) {
            Sample born = result.births().get(k);
            Sample now = result.particles().get(k);
            assertEquals((k + 0.5) * 1e-10, born.time(), 1e-24);
            assertEquals(k + 1, now.weight());
            assertEquals(0, born.position().x());
            assertEquals(1e7 * (1e-9 - born.time()), now.position().x(), 1e-9);
        }
        assertEquals(-55 * QE, result.emittedCharge(), 1e-30);
        assertEquals(11, result.column("time").length);
    }

    @Test
    void theFarWallOfABoxAbsorbsWhatHasHadTheTimeToCross() throws SourceException {
        // The flight takes 6.25 steps, so the births at 0.5 to 3.5 steps have arrived after 10.
        TrialResult result = trial.box(2, 2, 2, 6.25e-3, 1, 1)
                .species("ion", QE, 1e-26)
                .setting("physics", "electrostatic")
                .threads(2)
                .run();
        assertEquals((1 + 2 + 3 + 4) * QE, result.absorbedCharge("right"), 1e-30);
        assertEquals(0, result.absorbedCharge("front"));
        assertTrue(result.gaussResidual() < 1e-13);
    }

    @Test
    void voltagesAcrossPeriodicSidesMakeAUniformField() throws SourceException {
        TrialResult result = trial.voltage("left", "0")
                .voltage("right", "100")
                .periodic("bottom", "top")
                .with("<probe name='p' position='0.6 0.3'/>")
                .steps(0)
                .run();
        assertEquals(-100, result.column("p.ex")[0], 1e-9);
    }

    @Test
    void aParametersTextStaysText() throws SourceException {
        String remark = "a < b & 'c' \"d\"";
        List<String> warnings = trial.parameter("remark", remark).run().warnings();
        assertTrue(warnings.getFirst().endsWith(remark), warnings.toString());
    }

    @Test
    void aWarningFromAStepIsAmongTheWarnings() throws SourceException {
        List<String> warnings = trial.parameter("flaw", "grumbles").run().warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.getFirst().endsWith("it is tired."), warnings::toString);
    }

    @Test
    void aSourceThatOnlyEmitsMayNameItsOwnSpecies() throws SourceException {
        assertEquals(10, trial.parameter("kin", "electron").run().births().size());
    }

    @Test
    void whatASourceLoadsIsThereAndIsNoBirth() throws SourceException {
        TrialResult result = Trial.of(DECLARATIONS, "single").steps(0).run();
        assertEquals(
                List.of(7.0), result.particles().stream().map(Sample::weight).toList());
        assertEquals(List.of(), result.births());
    }

    @Test
    void onlyASourceThatSavesWhatItRemembersPassesTheRestoreCheck() throws SourceException {
        trial.checkRestore(4);
        assertFails(AssertionError.class, () -> trial.checkRestore(10), "nothing to compare");
        assertFails(
                AssertionError.class, () -> trial.parameter("flaw", "forgets").checkRestore(4), "birth 4");
        assertFails(
                SourceException.class,
                () -> trial.parameter("flaw", "oversaves").checkRestore(4),
                "unread");
    }

    @Test
    void refusalsAndFailuresCarryTheUsersMessage(@TempDir Path folder) throws IOException {
        assertFails(SourceException.class, trial.parameter("flaw", "throws")::run, "out of order");
        assertFails(SourceException.class, trial.parameter("sped", 1)::run, "speed");
        assertFails(SourceException.class, Trial.of(DECLARATIONS, "laser")::run, "counter");
        Path broken = Files.writeString(folder.resolve("plugin.xml"), "<plugin><extension></plugin>");
        assertFails(SourceException.class, Trial.of(broken, "laser")::run, broken.toString());
    }

    @Test
    void aDeclarationMarksItsAdvancedParameters() throws SourceException {
        var catalog = Declarations.read(DECLARATIONS, "counter", new Watch(OptionalLong.empty()));
        assertEquals(
                List.of("flaw"),
                catalog.type("counter").orElseThrow().declaration().parameters().stream()
                        .filter(ParameterDeclaration::advanced)
                        .map(ParameterDeclaration::name)
                        .toList());
    }

    private static void assertFails(Class<? extends Throwable> kind, Executable action, String words) {
        String message = assertThrows(kind, action).getMessage();
        assertTrue(message.contains(words), message);
    }

    /** Loads one particle. */
    public static final class Single implements ParticleSource {
        @Override
        public void load(SourceContext context, ParticleSink sink) throws SourceException {
            sink.add(new Vector3(0.3, 0.4, 0), Vector3.ZERO, 7);
        }
    }

    /** Remembers how many particles it has emitted. */
    public static final class Counter implements ParticleSource {
        private SourceContext context;
        private String flaw;
        private long count;

        @Override
        public void prepare(SourceContext given) {
            context = given;
            flaw = given.parameters().text("flaw");
            if (given.parameters().has("remark")) {
                given.warn(given.parameters().text("remark"));
            }
        }

        @Override
        public void emit(Step step, EmissionSink sink) throws SourceException {
            if ("throws".equals(flaw)) {
                throw new IllegalStateException("out of order");
            }
            if ("grumbles".equals(flaw)) {
                context.warn("it is tired.");
            }
            Facet facet = context.parameters().facets("group").getFirst();
            double[] centre = new double[context.dimension()];
            Arrays.fill(centre, 1.0 / centre.length);
            sink.add(facet, centre, facet.normal().times(context.parameters().number("speed")), ++count, 0.5);
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeLong("forgets".equals(flaw) ? 0 : count);
            if ("oversaves".equals(flaw)) {
                out.writeInt(0);
            }
        }

        @Override
        public void restore(DataInput in) throws IOException {
            count = in.readLong();
        }
    }
}
