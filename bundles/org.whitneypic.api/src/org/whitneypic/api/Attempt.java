package org.whitneypic.api;

import org.whitneypic.io.InputException;

/** Work that may refuse its input. */
@FunctionalInterface
interface Attempt<T> {

    T make() throws InputException;

    /** The result, or the refusal in its public form. */
    static <T> T of(Attempt<T> attempt) throws SimulationException {
        try {
            return attempt.make();
        } catch (InputException refusal) {
            throw new SimulationException(refusal);
        }
    }
}
