package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.whitneypic.engine.Discretization;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.results.Checkpoint;
import org.whitneypic.results.SnapshotFormat;
import org.whitneypic.simulation.loading.Survey;

/**
 * The memory that a run takes, worked out before its matrices or its particles exist.
 *
 * @param particles the simulated ones, at the start
 * @param bytes of the rank that needs most, with a snapshot if the run writes any
 */
record Footprint(long particles, int ranks, long bytes) {

    /** The program itself, the case, and the young generation. */
    private static final long BASE_BYTES = 64L << 20;

    /** Far more than any machine holds, and few enough that their bytes can be counted. */
    private static final double MOST_PARTICLES = 1e16;

    /** For each particle while its species is written: a copy of its eight numbers, and room to sort and encode. */
    private static final long SNAPSHOT_BYTES = 100;

    /** Likewise for openPMD, which copies the vectors again and holds all species at once. */
    private static final long OPENPMD_BYTES = 130;

    /** The most that a particle takes in a checkpoint, so that a count made with it errs on the low side. */
    private static final long STORED_BYTES = 72;

    /** The particles that a rank may hold, over an even share: loads drift, and particles in transit exist twice. */
    private static final double IMBALANCE = 1.5;

    static Footprint of(
            Mesh mesh, int species, Schedule schedule, Set<SnapshotFormat> formats, List<Survey> surveys, int ranks) {
        Map<String, Double> counts = surveys.stream()
                .collect(Collectors.groupingBy(
                        each -> each.species().name(),
                        Collectors.summingDouble(each -> each.estimate().count())));
        long particles = (long) Math.min(counts.values().stream().reduce(0.0, Double::sum), MOST_PARTICLES);
        long largest = (long) Math.min(counts.values().stream().reduce(0.0, Math::max), MOST_PARTICLES);
        long most = schedule.selection().most();
        long snapshot = formats.contains(SnapshotFormat.OPENPMD)
                ? OPENPMD_BYTES * Math.min(particles, most * species)
                : SNAPSHOT_BYTES * Math.min(largest, most);
        return new Footprint(
                particles, ranks, bytes(mesh, share(particles, ranks)) + (formats.isEmpty() ? 0 : snapshot));
    }

    /** The least that any run on so many cells takes. */
    static long ofCells(int dimension, long cells) {
        return BASE_BYTES + Discretization.bytesNeeded(dimension, cells, 0);
    }

    /** Whether the memory holds a run on a mesh, if it has no particles. */
    static boolean fits(Mesh mesh) {
        return bytes(mesh, 0) <= Memory.available();
    }

    /** How many particles the memory holds beside a mesh, with room to write a snapshot of them. */
    static long mostParticles(Mesh mesh, int ranks) {
        long each = share(bytes(mesh, 1) - bytes(mesh, 0), ranks) + SNAPSHOT_BYTES;
        return (Memory.available() - bytes(mesh, 0)) / each;
    }

    /** One rank's part of the particles, or of their bytes. Each rank sets up the whole mesh. */
    private static long share(long amount, int ranks) {
        return Math.min(amount, (long) Math.ceil(amount * IMBALANCE / ranks));
    }

    private static long bytes(Mesh mesh, long particles) {
        return BASE_BYTES + Discretization.bytesNeeded(mesh.dimension(), mesh.cellCount(), particles);
    }

    /** Refuses a run that the memory does not hold. */
    void admit(Mesh mesh, Place place) throws InputException {
        admit(bytes, mesh.cellCount() + " cells and " + particles + " particles", ranks, place);
    }

    /** Refuses to take up a checkpoint that the memory does not hold. */
    static void admit(Mesh mesh, Checkpoint checkpoint, int ranks, Place place) throws InputException {
        try {
            long particles = Files.size(checkpoint.file()) / STORED_BYTES;
            admit(
                    bytes(mesh, share(particles, ranks)),
                    mesh.cellCount() + " cells and the particles of its checkpoint",
                    ranks,
                    place);
        } catch (IOException e) {
            throw InputException.unreadable(checkpoint.file(), e);
        }
    }

    private static void admit(long bytes, String content, int ranks, Place place) throws InputException {
        if (bytes > Memory.available()) {
            throw new InputException(
                    place, Memory.tooLittle(bytes, content + (ranks == 1 ? "" : " on one of " + ranks + " ranks")));
        }
    }
}
