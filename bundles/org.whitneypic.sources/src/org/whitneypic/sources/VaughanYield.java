package org.whitneypic.sources;

/** Vaughan's curve of secondaries per primary. Energies are in eV, and the peak is that of normal incidence. */
record VaughanYield(double peakYield, double peakEnergy, double threshold, double smoothness) {

    /** The yield for an impact at an angle to the normal, in radians. */
    double at(double energy, double angle) {
        if (energy <= threshold) {
            return 0;
        }
        double oblique = 1 + smoothness * angle * angle / (2 * Math.PI);
        double w = (energy - threshold) / (peakEnergy * oblique - threshold);
        double shape = w > 3.6
                ? 1.125 * StrictMath.pow(w, -0.35)
                : StrictMath.pow(w * StrictMath.exp(1 - w), w < 1 ? 0.56 : 0.25);
        return peakYield * oblique * shape;
    }
}
