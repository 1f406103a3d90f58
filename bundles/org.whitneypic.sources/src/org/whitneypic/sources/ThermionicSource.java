package org.whitneypic.sources;

import static org.whitneypic.simulation.source.SourceContext.ELECTRONVOLT;

import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;

/** The source {@code thermionic}: Richardson and Dushman's J = A T² exp(−(W − ΔW)/kT), with Schottky's ΔW. */
public final class ThermionicSource extends Emitter {

    private static final double KELVIN_PER_ELECTRONVOLT = ELECTRONVOLT / 1.380649e-23;

    @Override
    Rule rule(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        double temperature = parameters.number("temperature");
        if (temperature > 1) {
            throw new SourceException("it is in eV, and no cathode is as hot as 1 eV. Divide kelvins by 11604.5, as in"
                            + " 1400 / 11604.5.")
                    .in("temperature");
        }
        double kelvin = temperature * KELVIN_PER_ELECTRONVOLT;
        double supply = parameters.number("richardson") * kelvin * kelvin;
        double work = parameters.number("workFunction");
        return new Cathode(context, temperature, (field, _, _) -> {
            double barrier = Math.max(0, work - Cathode.schottky(field));
            return supply * StrictMath.exp(-barrier / temperature);
        });
    }
}
