package org.whitneypic.engine.particles;

import java.io.IOException;
import java.util.Arrays;
import org.whitneypic.engine.state.Archive;

/** A run of neighbouring cells with their particles. One worker at a time owns it. */
final class Tile {
    final int firstCell;
    final int endCell;

    /** By species. */
    final Bins[] bins;

    /** The charge that each wall has absorbed in these cells, in C. */
    final double[] absorbed;

    /** The kinetic energy that each wall has absorbed in these cells, in J. */
    final double[] heat;

    /** The particles that watched facets have absorbed, until they are answered. */
    final Mailbox hits;

    final Mailbox inbox;
    final Mailbox outbox;

    /** Whether its cells may hold currents from the last step. */
    boolean carriesCurrent;

    Tile(int firstCell, int endCell, int dimension, int lanes, int speciesCount, int wallCount) {
        this.firstCell = firstCell;
        this.endCell = endCell;
        bins = new Bins[speciesCount];
        Arrays.setAll(bins, species -> new Bins(firstCell, endCell - firstCell, dimension, lanes));
        absorbed = new double[wallCount];
        heat = new double[wallCount];
        hits = new Mailbox();
        inbox = new Mailbox();
        outbox = new Mailbox();
    }

    boolean owns(int cell) {
        return cell >= firstCell && cell < endCell;
    }

    /** Passes the walls' tallies and the particles through an archive. Only an empty tile can be read into. */
    void archive(Archive archive) throws IOException {
        archive.reals(absorbed);
        archive.reals(heat);
        carriesCurrent |= archive.isReading();
        for (Bins each : bins) {
            if (archive.isReading()) {
                each.restore(archive);
            } else {
                each.save(archive);
            }
        }
    }
}
