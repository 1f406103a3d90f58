package org.whitneypic.simulation.source;

/**
 * What a source would load, for the plasma frequency, the Debye length and the memory needed.
 *
 * @param count the number of simulated particles
 * @param peakDensity the highest density of real particles, in 1/m³
 * @param temperature their temperature in eV; 0 if they are cold
 */
public record Estimate(long count, double peakDensity, double temperature) {

    /** No particles. */
    public static final Estimate NONE = new Estimate(0, 0, 0);

    /** Refuses values that are negative or not numbers. */
    public Estimate {
        if (count < 0 || !(peakDensity >= 0) || !(temperature >= 0)) {
            throw new IllegalArgumentException("an estimate's count, density and temperature must be 0 or more");
        }
    }
}
