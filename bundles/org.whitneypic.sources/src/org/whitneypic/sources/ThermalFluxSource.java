package org.whitneypic.sources;

import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** The source {@code thermal-flux}: what a gas behind a boundary would send through it. */
public final class ThermalFluxSource extends Emitter {

    @Override
    Rule rule(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        var gas = new MaxwellFlux(parameters.number("temperature"), context.mass(), Flow.drift(parameters));
        var births = new Births(context, Patch.ofGroup(context));
        double volumeRate = births.distribute(facet -> gas.perDensity(facet.normal()));
        if (volumeRate == 0) {
            throw new SourceException(
                    "nothing would cross the group. Give a temperature, or a drift that leads into the mesh.");
        }
        Field density = parameters.field("density");
        births.refuseNegative(density, "density", "Give the real particles per m³");
        return (step, sink) -> births.each(step, birth -> {
            Vector3 velocity = gas.draw(birth.facet().normal(), step.random());
            birth.add(sink, velocity, volumeRate * birth.integral(density));
        });
    }
}
