package org.whitneypic.views.diagnostics;

/** The charts on offer, in the order of the view's list. */
enum ChartKind {
    ENERGIES("Energies"),
    RESIDUALS("Residuals"),
    COUNTS("Particle counts"),
    WALL_CHARGES("Boundary charge"),
    WALL_CURRENTS("Boundary current"),
    WALL_POWERS("Boundary power"),
    EMITTED_CURRENTS("Emitted current"),
    PROBE("Probe"),
    SPECTRUM("Probe spectrum"),
    PHASE_SPACE("Phase space"),
    HISTOGRAM("Energy distribution");

    private final String label;

    ChartKind(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean showsProbe() {
        return this == PROBE || this == SPECTRUM;
    }

    boolean showsParticles() {
        return this == PHASE_SPACE || this == HISTOGRAM;
    }

    /** Whether it is up to the user if the scale is linear or logarithmic. */
    boolean offersLog() {
        return this == ENERGIES || this == COUNTS || this == SPECTRUM || this == HISTOGRAM;
    }
}
