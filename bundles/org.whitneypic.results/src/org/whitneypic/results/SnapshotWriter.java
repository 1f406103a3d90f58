package org.whitneypic.results;

import java.io.IOException;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;

/** Stores snapshots in one format. Each file appears whole, or not at all. */
interface SnapshotWriter {
    void write(FieldSnapshot fields) throws IOException;

    void write(ParticleSnapshot particles) throws IOException;

    /** Brings any list of the snapshots up to date. Another thread than the writing one may call it. */
    default void flush() throws IOException {
        // Most formats keep no list.
    }
}
