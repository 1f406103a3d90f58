package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Checkpoints;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunOutcome;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.SimulationJob;

/** A run goes on from a mutated checkpoint, passes it over or refuses it, even if its checksum has been made right. */
class FuzzedCheckpointsTest extends ResumeFixture {
    private static final int STEP = 19;

    private Planner planner;
    private CaseFile file;
    private Path out;

    private byte[] runHalfWay(int dimension) throws Exception {
        Path path = writeCase(dimension);
        edit(path, "csv vtk openpmd", "");
        out = run(path, STEP, "out", _ -> {});
        file = CaseFile.load(path);
        planner = new Planner(catalog());
        return Files.readAllBytes(checkpoint());
    }

    private Path checkpoint() {
        return out.resolve("checkpoints/step-" + STEP + ".ckpt");
    }

    private static byte[] sealed(byte[] bytes) {
        int end = bytes.length - Long.BYTES;
        if (end >= 0) {
            var sum = new CRC32C();
            sum.update(bytes, 0, end);
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(end, sum.getValue());
        }
        return bytes;
    }

    /** Makes two steps on the caller's thread, where time and memory are measured. */
    private RunOutcome goOnFrom(byte[] bytes) throws Exception {
        for (String name : files(out.resolve("checkpoints"))) {
            Files.delete(out.resolve("checkpoints").resolve(name));
        }
        Files.deleteIfExists(out.resolve("summary.json"));
        Files.write(checkpoint(), bytes);
        var destination = new Destination.Resumed(out);
        PreparedRun run = planner.prepare(file, options(STEP + 2, 1), destination, new NullProgressMonitor());
        var direct = new SimulationJob(run, destination, new RunListener() {});
        if (direct.run(new NullProgressMonitor()).getException() instanceof Exception fault) {
            throw fault;
        }
        if (direct.outcome() instanceof Outcome.Refused(List<Problem> problems)) {
            throw new InputException(problems);
        }
        RunOutcome outcome = ((Outcome.Ran) direct.outcome()).summary().outcome();
        assertTrue(outcome.message().orElse("At step").startsWith("At step"), outcome::toString);
        assertTrue(outcome.steps() >= 0 && outcome.steps() <= STEP + 2, outcome::toString);
        return outcome;
    }

    private boolean namesTheRun(Throwable refusal) {
        return refusal instanceof InputException
                && refusal.getMessage().startsWith(out.toString())
                && !refusal.getMessage().contains("Exception");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void damageBehindARightChecksumIsRefusedOrHarmless(int dimension) throws Exception {
        new Fuzzer("resealed checkpoint in " + dimension + "-D", this::namesTheRun)
                .allocating(64 << 20, 500)
                .run(List.of(runHalfWay(dimension)), 10, input -> goOnFrom(sealed(input)));
    }

    @Test
    void theChecksumFindsAnyDamage() throws Exception {
        byte[] whole = runHalfWay(2);
        Files.delete(out.resolve("checkpoints/step-16.ckpt"));
        new Fuzzer("checkpoint", _ -> false).run(List.of(whole), 100, input -> {
            Files.write(checkpoint(), input);
            assertEquals(
                    Arrays.equals(whole, input),
                    new Checkpoints(out).newestIntact(_ -> {}).isPresent());
        });
    }

    /** The steps and times at the start are all tried, and a sample of the rest. */
    @Test
    void anyOneNumberMayBeExtreme() throws Exception {
        byte[] whole = runHalfWay(2);
        int first = 4 * Long.BYTES
                + (int) ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).getLong(3 * Long.BYTES);
        long[] values = {-1, 1 << 20, Double.doubleToLongBits(1e308), Double.doubleToLongBits(-3)};
        int stride = Math.max(1, 499 / Integer.getInteger("whitney.fuzz", 1));
        List<String> findings = new ArrayList<>();
        for (int word = 0; first + Long.BYTES * (word + 1) < whole.length; word += word < 6 ? 1 : stride) {
            for (long value : values) {
                byte[] bytes = whole.clone();
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(first + Long.BYTES * word, value);
                try {
                    goOnFrom(sealed(bytes));
                } catch (Exception | AssertionError e) {
                    if (!namesTheRun(e)) {
                        findings.add(word + " = " + value + ": " + e);
                    }
                }
            }
        }
        assertEquals("", String.join("\n", findings));
    }

    @Test
    void aStateOfAnotherStepThanItsHeaderIsRefused() throws Exception {
        byte[] bytes = runHalfWay(2);
        bytes[2 * Long.BYTES]--;
        String message = assertThrows(InputException.class, () -> goOnFrom(sealed(bytes)))
                .getMessage();
        assertTrue(message.contains("different steps"), message);
    }
}
