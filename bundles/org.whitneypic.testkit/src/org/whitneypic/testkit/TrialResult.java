package org.whitneypic.testkit;

import java.util.List;

/** What a {@link Trial} has given. Charges are in coulombs, per metre of depth on a rectangle. Not to implement. */
public interface TrialResult {

    /** {@return the particles of the source's species after the last step, by id} */
    List<Sample> particles();

    /** {@return each particle that the source has added during a step, into any species, as it was born} */
    List<Sample> births();

    /** {@return the charge that the source has emitted, with its sign} What it loaded at t = 0 does not count. */
    double emittedCharge();

    /**
     * {@return the charge that a wall has absorbed, of all species and with its sign}
     *
     * @param side one of the mesh's sides
     */
    double absorbedCharge(String side);

    /** {@return the worst relative violation of Gauss' law in any row of the diagnostics} */
    double gaussResidual();

    /**
     * {@return a column of the run's diagnostics} It has a row for t = 0 and, by default, one after each step.
     *
     * @param name as in {@code diagnostics.csv}, such as {@code time} or {@code right.charge}
     * @throws java.util.NoSuchElementException if there is none of this name; the message lists the others
     */
    double[] column(String name);

    /** {@return the warnings that the user would see} */
    List<String> warnings();
}
