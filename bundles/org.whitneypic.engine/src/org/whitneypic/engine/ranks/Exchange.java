package org.whitneypic.engine.ranks;

/**
 * All that the engine knows of the processes that share a run. Messages from one rank to another arrive in the order of
 * sending. Only the thread that drives the engine calls it.
 */
public interface Exchange {
    /** The exchange of a run in one process, which has nobody to talk to. */
    Exchange ALONE = LocalExchange.group(1).getFirst();

    /** This process's number, from 0. Rank 0 leads the run and writes its results. */
    int rank();

    /** The number of ranks. */
    int size();

    /** Sends a copy of an array's first numbers, bit for bit and perhaps none, without waiting for the receiver. */
    void send(int peer, double[] values, int count);

    /**
     * Waits for a rank's next message, and tells how many numbers it holds.
     *
     * @throws RankFailure once any rank has failed
     */
    int await(int peer);

    /** Takes the message that {@link #await} has found into the start of an array. */
    void receive(int peer, double[] values);

    /** Says that this rank cannot go on, so that no other waits for it. */
    void fail(String reason);
}
