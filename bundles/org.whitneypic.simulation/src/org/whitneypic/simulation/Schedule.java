package org.whitneypic.simulation;

/**
 * How long a run goes on, and at which steps it writes. The last step always has a row and a snapshot.
 *
 * @param diagnosticsEvery the steps between rows, from step 0; 0 for none in between
 * @param snapshotEvery the steps between snapshots, from step 0; 0 for the last step only
 * @param checkpointEvery the steps between checkpoints, with one at the last step too; 0 for none unless stopped
 */
record Schedule(long steps, long diagnosticsEvery, long snapshotEvery, long checkpointEvery, Selection selection) {

    boolean hasRowAt(long step) {
        return step == 0 || (diagnosticsEvery > 0 && step % diagnosticsEvery == 0);
    }

    boolean hasCheckpointAt(long step) {
        return checkpointEvery > 0 && (step == steps || (step > 0 && step % checkpointEvery == 0));
    }

    boolean hasSnapshotAt(long step) {
        return snapshotEvery > 0 && step % snapshotEvery == 0;
    }
}
