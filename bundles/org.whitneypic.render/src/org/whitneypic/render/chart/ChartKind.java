package org.whitneypic.render.chart;

import java.util.Locale;

/** The charts on offer, in the order of the Diagnostics view's list. */
public enum ChartKind {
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

    public String label() {
        return label;
    }

    public boolean showsProbe() {
        return this == PROBE || this == SPECTRUM;
    }

    public boolean showsParticles() {
        return this == PHASE_SPACE || this == HISTOGRAM;
    }

    /** Whether it is up to the user if the scale is linear or logarithmic. */
    public boolean offersLog() {
        return this == ENERGIES || this == COUNTS || this == SPECTRUM || this == HISTOGRAM;
    }

    /** For commands and the names of files: "phase-space". */
    public String word() {
        return label.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
