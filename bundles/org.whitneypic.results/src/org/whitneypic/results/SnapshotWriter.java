package org.whitneypic.results;

import java.io.IOException;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;

/** Stores snapshots in one format. Each file appears whole, or not at all. */
interface SnapshotWriter {
    void write(FieldSnapshot fields) throws IOException;

    /** The pusher tells how momentum follows from velocity. */
    void write(ParticleSnapshot particles, Pusher pusher) throws IOException;
}
