package org.whitneypic.engine.setup;

/** How velocities are advanced. */
public enum Pusher {
    /** The implicit, non-relativistic update of Moon, Teixeira and Omelchenko. */
    CLASSICAL,
    /** The relativistic Boris rotation. */
    BORIS,
    /** The relativistic rotation of Higuera and Cary, which keeps a force-free drift at any speed. */
    HIGUERA_CARY
}
