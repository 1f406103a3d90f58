package org.whitneypic.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.results.DiagnosticsTail;
import org.whitneypic.results.Frame;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredFields;
import org.whitneypic.results.StoredRun;

/** Whichever file of a run's folder is cut or corrupted, the result is right or a message names the file. */
@Timeout(120)
class DamagedFilesTest extends ResumeFixture {
    private static final String TRACK = "tracks/particles-e.csv";

    /** One file of each kind, but for the lock, which is empty. A hash stands as HASH. */
    private static final List<String> KINDS = List.of(
            "as-run/HASH/mesh.msh",
            "as-run/HASH/p.csv",
            "as-run/case.wpic",
            "as-run/fingerprint.txt",
            "checkpoints/step-19.ckpt",
            "csv/edges-19.csv",
            "csv/particles-e-19.csv",
            "diagnostics.csv",
            "openpmd/particles-19.h5",
            "summary.json",
            TRACK,
            "vtk/fields-19.vtu",
            "vtk/fields.pvd",
            "vtk/particles-e-19.vtu",
            "vtk/particles-e.pvd");

    private final Random random = new Random(Long.getLong("seed", 1));
    private Path file;
    private Path intact;
    private List<String> names;

    /** What befalls a file, at a random place. */
    enum Harm {
        CUT,
        HIGH_BIT,
        ANY_BIT,
        ZEROED_BLOCK;

        byte[] done(byte[] whole, Random random) {
            int at = random.nextInt(whole.length);
            byte[] bytes = Arrays.copyOf(whole, this == CUT ? at : whole.length);
            switch (this) {
                case CUT -> {}
                case HIGH_BIT -> bytes[at] ^= (byte) 0x80;
                case ANY_BIT -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case ZEROED_BLOCK -> Arrays.fill(bytes, at, Math.min(at + 512, bytes.length), (byte) 0);
            }
            return Arrays.equals(bytes, whole) ? done(whole, random) : bytes;
        }
    }

    @BeforeEach
    void runHalfWay() throws Exception {
        file = writeCase(2);
        intact = run(file, 19, "intact", _ -> {});
        names = files(intact).stream()
                .filter(name -> !name.matches("\\.lock|.*-(0|14|16)\\.\\w+"))
                .toList();
        assertEquals(
                KINDS,
                names.stream()
                        .map(name -> name.replaceAll("[0-9a-f]{16}", "HASH"))
                        .sorted()
                        .toList());
    }

    private Path harmed(String name, Harm harm) throws Exception {
        Path cut = copy(intact, Files.createTempDirectory(folder, "cut"));
        Files.write(cut.resolve(name), harm.done(Files.readAllBytes(cut.resolve(name)), random));
        said.clear();
        return cut;
    }

    private static void assertNames(Path damaged, Object message) {
        assertTrue(message.toString().contains(damaged.toString()), damaged + " in " + message);
    }

    @ParameterizedTest
    @EnumSource(Harm.class)
    void aResumeMendsEachFileOrNamesIt(Harm harm) throws Exception {
        Path whole = run(file, STEPS, "whole", _ -> {});
        for (String name : names) {
            Path cut = harmed(name, harm);
            byte[] damaged = Files.readAllBytes(cut.resolve(name));
            boolean checkpoint = name.endsWith(".ckpt");
            assertEquals(
                    OptionalLong.of(checkpoint ? 16 : 19), resume(file, cut).resumedFrom(), name);
            if (checkpoint) {
                assertNames(cut.resolve(name), said);
            } else if (List.of(TRACK, "diagnostics.csv").contains(name)
                    && Files.mismatch(whole.resolve(name), cut.resolve(name)) >= 0) {
                assertNames(cut.resolve(name), said);
                List<String> rows = Files.readAllLines(whole.resolve(name));
                assertTrue(Files.readString(cut.resolve(name)).endsWith(rows.getLast() + "\n"), name);
                Files.write(cut.resolve(name), Files.readAllBytes(whole.resolve(name)));
                assertEquals(-1, Files.mismatch(whole.resolve("csv/edges-40.csv"), cut.resolve("csv/edges-40.csv")));
                // The summary's worst residuals come from the rows, so the lost ones may be missing there.
                Files.write(cut.resolve("summary.json"), Files.readAllBytes(whole.resolve("summary.json")));
            }
            Path setAside = cut.resolve(name + ".before-19");
            if (Files.exists(setAside)) {
                assertEquals(new String(damaged, ISO_8859_1), Files.readString(setAside, ISO_8859_1), name);
                Files.delete(setAside);
            }
            assertSameResults(whole, cut);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CUT", "HIGH_BIT", "ZEROED_BLOCK"})
    void aFolderWhoseOwnInputsAreDamagedIsRefusedOrGoesOnRight(Harm harm) throws Exception {
        Path whole = run(file, STEPS, "whole", _ -> {});
        for (String name :
                names.stream().filter(each -> each.startsWith("as-run")).toList()) {
            Path cut = harmed(name, harm);
            try {
                resume(cut);
                assertEquals(-1, Files.mismatch(whole.resolve("diagnostics.csv"), cut.resolve("diagnostics.csv")));
            } catch (InputException e) {
                assertNames(cut.resolve(name), e.problems());
            }
        }
    }

    @Test
    void aKeptCaseThatStillReadsButHasChangedIsNamed() throws Exception {
        Path kept = intact.resolve("as-run/case.wpic");
        edit(kept, "1e4", "1e5");
        assertNames(
                kept, assertThrows(InputException.class, () -> resume(intact)).problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"diagnostics.csv", TRACK})
    void anyChangedDigitOfAnOldRowIsReportedAndCostsNoOtherRow(String name) throws Exception {
        List<String> whole =
                Files.readAllLines(run(file, STEPS, "whole", _ -> {}).resolve(name));
        for (int trial = 0; trial < 4; trial++) {
            Path cut = copy(intact, folder.resolve("cut-" + trial));
            List<String> lines = new ArrayList<>(Files.readAllLines(cut.resolve(name)));
            int row = 1 + random.nextInt(5);
            char[] text = lines.get(row).toCharArray();
            int at = random.nextInt(text.length);
            while (!Character.isDigit(text[at])) {
                at--;
            }
            text[at] ^= 1;
            // The first trial moves the row to a step after the checkpoint.
            lines.set(row, trial == 0 ? "99" + lines.get(row) : new String(text));
            Files.writeString(cut.resolve(name), String.join("\n", lines) + "\n");
            said.clear();
            resume(cut);
            assertNames(cut.resolve(name), said);
            List<String> missing = new ArrayList<>(whole);
            missing.removeAll(Files.readAllLines(cut.resolve(name)));
            assertEquals(List.of(whole.get(row)), missing);
        }
    }

    @Test
    void aLostTableIsReportedAndOtherLineEndsAreNot() throws Exception {
        edit(intact.resolve("diagnostics.csv"), "\n", "\r\n");
        Files.delete(intact.resolve(TRACK));
        resume(intact);
        assertNames(intact.resolve(TRACK), said);
        assertFalse(said.toString().contains(intact.resolve("diagnostics.csv").toString()), said::toString);
    }

    /** Plain text has no checksum, so a digit that turns into another shows only on resuming. */
    @ParameterizedTest
    @EnumSource(Harm.class)
    void openingShowsWhatWasWrittenOrNamesTheFile(Harm harm) throws Exception {
        List<Object> right = shown(intact);
        for (String name : names) {
            Path damaged = intact.resolve(name);
            byte[] whole = Files.readAllBytes(damaged);
            boolean read = name.matches("vtk/.*|summary.json|diagnostics.csv");
            for (int trial = 0; trial < (read ? 12 : 1); trial++) {
                Files.write(damaged, harm.done(whole, random));
                try {
                    List<Object> found = shown(intact);
                    assertTrue(right.equals(found) || (harm == Harm.ANY_BIT && read && !name.endsWith(".vtu")), name);
                } catch (InputException e) {
                    // A name or step that has turned into another leads to a file that lacks it.
                    assertNames(harm == Harm.ANY_BIT && !name.endsWith(".vtu") ? intact : damaged, e.problems());
                }
            }
            Files.write(damaged, whole);
        }
    }

    /** All that the views and the plots read. */
    private static List<Object> shown(Path out) throws InputException {
        var stored = new StoredRun(out);
        RunSummary summary = stored.summary();
        List<Object> all = new ArrayList<>(List.of(summary));
        DiagnosticsTail tail = stored.tail(summary.setup());
        tail.readOn(all::add);
        tail.checkComplete(summary.outcome());
        for (Frame frame : stored.fieldFrames()) {
            StoredFields f = stored.fields(frame);
            all.add(Arrays.deepHashCode(new Object[] {
                frame, f.points(), f.cells(), f.electric(), f.magnetic(), f.currentDensity(), f.chargeDensity()
            }));
        }
        for (Species species : summary.setup().species()) {
            for (Frame frame : stored.particleFrames(species)) {
                ParticleSnapshot p = stored.particles(species, frame);
                all.add(Arrays.deepHashCode(new Object[] {frame, p.ids(), p.positions(), p.velocities(), p.weights()}));
            }
        }
        return all;
    }

    @ParameterizedTest
    @EnumSource(Harm.class)
    void theFileSourceLoadsWhatWasWrittenOrNamesTheFile(Harm harm) throws Exception {
        String name = "intact/openpmd/particles-19.h5";
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        List<Loaded> right = load("file", "path", name);
        assertEquals(List.of(), warnings);
        for (int trial = 0; trial < Integer.getInteger("trials", 40); trial++) {
            Files.write(folder.resolve(name), harm.done(whole, random));
            try {
                if (!right.equals(load("file", "path", name))) {
                    assertNames(folder.resolve(name), warnings);
                }
            } catch (InputException e) {
                assertNames(folder.resolve(name), e.problems());
                assertFalse(e.problems().toString().contains("Exception"), e.problems()::toString);
            }
        }
    }
}
