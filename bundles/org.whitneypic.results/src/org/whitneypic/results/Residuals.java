package org.whitneypic.results;

import java.util.OptionalDouble;
import org.whitneypic.engine.output.Measurement;

/** The worst residuals in a run's diagnostics; each is empty if no row gives it. */
public record Residuals(OptionalDouble gauss, OptionalDouble energy) {
    static final Residuals NONE = new Residuals(OptionalDouble.empty(), OptionalDouble.empty());

    Residuals with(Measurement row) {
        return with(OptionalDouble.of(row.gaussResidual()), row.energyResidual());
    }

    Residuals with(OptionalDouble otherGauss, OptionalDouble otherEnergy) {
        return new Residuals(worse(gauss, otherGauss), worse(energy, otherEnergy));
    }

    private static OptionalDouble worse(OptionalDouble a, OptionalDouble b) {
        if (a.isEmpty() || b.isEmpty()) {
            return a.isEmpty() ? b : a;
        }
        return OptionalDouble.of(Math.max(a.getAsDouble(), b.getAsDouble()));
    }
}
