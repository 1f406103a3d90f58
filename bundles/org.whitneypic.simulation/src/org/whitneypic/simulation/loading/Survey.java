package org.whitneypic.simulation.loading;

import java.util.OptionalDouble;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.model.pic.Source;
import org.whitneypic.simulation.source.Estimate;

/**
 * What one source would load, and where.
 *
 * @param cellSize the mean size of the cells that its particles lie in, in metres
 * @param element the source in the case
 */
public record Survey(Species species, Estimate estimate, double cellSize, Source element) {

    /** The square of these particles' plasma frequency, n q²/(ε0 m), where they are densest; 0 if they cannot move. */
    public double plasmaFrequencySquared() {
        double charge = species.mobile() ? species.charge() : 0;
        return estimate.peakDensity() * (charge / species.mass()) * (charge / Constants.EPS0);
    }

    /** The Debye length √(kT/m)/ωp over the cell size, if the particles are warm, charged and mobile. */
    public OptionalDouble debyeLengthPerCell() {
        double variance = estimate.temperature() * Constants.QE / species.mass();
        return variance > 0 && plasmaFrequencySquared() > 0
                ? OptionalDouble.of(Math.sqrt(variance / plasmaFrequencySquared()) / cellSize)
                : OptionalDouble.empty();
    }
}
