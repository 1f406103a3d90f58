package org.whitneypic.engine.setup;

/** How velocities are advanced. */
public enum Pusher {
    /** The implicit, non-relativistic update of Moon, Teixeira and Omelchenko. */
    CLASSICAL,
    /** The relativistic Boris rotation. */
    BORIS
}
