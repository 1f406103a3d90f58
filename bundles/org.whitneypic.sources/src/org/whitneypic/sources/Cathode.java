package org.whitneypic.sources;

import static org.whitneypic.simulation.source.SourceContext.ELECTRONVOLT;

import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** Electrons that leave a metal with a current density that depends on the field at its surface. */
final class Cathode implements Emitter.Rule {

    /** Planck's constant in J s. */
    static final double PLANCK = 6.62607015e-34;

    /** The electron's mass in kg. */
    static final double ELECTRON_MASS = 9.1093837139e-31;

    /** e/(4π ε0) in V m. */
    private static final double IMAGE = ELECTRONVOLT / (4 * Math.PI * 8.8541878188e-12);

    /** A step that would emit fewer real particles emits none, so that an idle cathode costs nothing. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The current density in A/m², from the field that pulls electrons off a facet: in V/m, and never negative. */
    interface Law {
        double currentDensity(double field, Facet facet, Step step);
    }

    private final Law law;
    private final Births births;
    private final MaxwellFlux velocities;
    private final double charge;

    /** Takes the temperature of the emitted electrons in eV. */
    Cathode(SourceContext context, double temperature, Law law) throws SourceException {
        if (context.charge() >= 0) {
            throw new SourceException("this source emits electrons, and the species' charge is not negative. Give it"
                    + " the charge -qe, or use beam or thermal-flux.");
        }
        this.law = law;
        this.births = new Births(context, Patch.ofGroup(context));
        this.velocities = new MaxwellFlux(temperature, context.mass(), Vector3.ZERO);
        this.charge = -context.charge();
    }

    /** By how many eV a field in V/m lowers the barrier of the image force: √(eE/4πε0). */
    static double schottky(double field) {
        return Math.sqrt(IMAGE * field);
    }

    @Override
    public void emit(Step step, EmissionSink sink) throws SourceException {
        double current = births.distribute(facet ->
                law.currentDensity(Math.max(0, -step.electricField(facet).dot(facet.normal())), facet, step));
        if (current * step.duration() >= NEGLIGIBLE * charge) {
            births.each(step, birth -> {
                Vector3 velocity = velocities.draw(birth.facet().normal(), step.random());
                birth.add(sink, velocity, current * birth.duration() / charge);
            });
        }
    }
}
