package org.whitneypic.engine.emission;

import java.io.IOException;
import java.util.List;

/** Adds particles in the course of a run. The engine calls it on its own thread, and lets its exceptions pass. */
public interface Emitter {
    /** Called as each step begins. */
    void emit(Births births);

    /** The sides whose hits it is to answer. */
    default List<Side> watched() {
        return List.of();
    }

    /** Called for each hit, in an order that threads do not change. */
    default void answer(Hit hit, Births births) {}

    /** What it remembers from step to step. */
    default byte[] save() throws IOException {
        return new byte[0];
    }

    /** Takes up what {@link #save} gave. */
    default void restore(byte[] state) throws IOException {}
}
