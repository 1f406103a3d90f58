package org.whitneypic.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.state.Archive;

/**
 * The wall time that a run has spent in each phase of its steps. A checkpoint has it after its {@link TableMarks}, by
 * the phases' names, and may lack it in the same way.
 *
 * @param byPhase in s, for every phase
 */
public record PhaseSeconds(Map<Phase, Double> byPhase) {
    public static final PhaseSeconds NONE = from(_ -> 0);

    private static final long TAG = 0x5345534148505257L;

    public PhaseSeconds {
        byPhase = Map.copyOf(byPhase);
    }

    public static PhaseSeconds from(ToDoubleFunction<Phase> seconds) {
        return new PhaseSeconds(
                Stream.of(Phase.values()).collect(Collectors.toMap(phase -> phase, seconds::applyAsDouble)));
    }

    public double of(Phase phase) {
        return byPhase.getOrDefault(phase, 0.0);
    }

    static PhaseSeconds read(Archive archive) throws IOException {
        if (archive.number(0) != TAG) {
            return NONE;
        }
        Map<String, Double> byName = new HashMap<>();
        for (long left = archive.number(0); left > 0; left--) {
            byName.put(new String(archive.bytes(new byte[0]), StandardCharsets.UTF_8), checked(archive.real(0)));
        }
        return from(phase -> byName.getOrDefault(phase.name(), 0.0));
    }

    void write(Archive archive) throws IOException {
        archive.number(TAG);
        archive.number(Phase.values().length);
        for (Phase phase : Phase.values()) {
            archive.bytes(phase.name().getBytes(StandardCharsets.UTF_8));
            archive.real(of(phase));
        }
    }

    /** A wall time from a checkpoint. */
    static double checked(double seconds) throws IOException {
        if (!Double.isFinite(seconds)) {
            throw new IOException("a wall time in it is not finite");
        }
        return seconds;
    }
}
