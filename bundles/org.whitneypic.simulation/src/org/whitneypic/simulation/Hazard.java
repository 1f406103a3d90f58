package org.whitneypic.simulation;

/** A figure of a run that makes its results wrong past a threshold. Warnings and the editor's colours both ask here. */
public enum Hazard {
    /** ωp Δt. Leap-frog raises the frequency by (ωp Δt)²/24, and is unstable from 2 on. */
    PLASMA_PHASE(0.2),
    /** ωc Δt. The pushers' gyration lags by (ωc Δt)²/12, which is 1% here. */
    CYCLOTRON_PHASE(0.35),
    /** The Debye length over the size of a cell. Below about 1/π, aliasing may heat a plasma. */
    DEBYE_LENGTH(0.3);

    private final double threshold;

    Hazard(double threshold) {
        this.threshold = threshold;
    }

    /** The last value that is safe. */
    public double threshold() {
        return threshold;
    }

    /** Whether a value is past the threshold by more than round-off. */
    public boolean arisesAt(double value) {
        return (this == DEBYE_LENGTH ? threshold / value : value / threshold) > 1 + 1e-9;
    }
}
