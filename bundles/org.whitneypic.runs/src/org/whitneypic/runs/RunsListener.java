package org.whitneypic.runs;

/** Is told of changes, a few times a second at most, on any thread, the engine's too. So it must return at once. */
@FunctionalInterface
public interface RunsListener {
    void changed(Run run, Change change);
}
