package org.whitneypic.editor.design.sketch;

/** What the mouse does on the canvas. */
public enum Tool {
    /** A click selects the probe, source, boundary or material there. */
    NONE,
    SELECT,
    RECTANGLE,
    CIRCLE,
    OUTLINE,
    /** A click picks boundary facets for a group. */
    FACETS;

    /** Whether it makes a new shape. */
    public boolean draws() {
        return this == RECTANGLE || this == CIRCLE || this == OUTLINE;
    }

    /** Whether it works on a geometry's shapes. */
    public boolean sketches() {
        return this == SELECT || draws();
    }
}
