package org.whitneypic.sources;

import static org.whitneypic.simulation.source.SourceContext.ELECTRONVOLT;

import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;

/** The source {@code field-emission}: Fowler and Nordheim's tunnelling through the Schottky-Nordheim barrier. */
public final class FieldEmissionSource extends Emitter {

    /** The first Fowler-Nordheim constant, e²/8πh, in A eV/V². */
    private static final double FIRST = ELECTRONVOLT * ELECTRONVOLT / (8 * Math.PI * Cathode.PLANCK);

    /** The second, 8π √(2me)/3h, in V/(m eV^1.5). */
    private static final double SECOND =
            8 * Math.PI * Math.sqrt(2 * Cathode.ELECTRON_MASS * ELECTRONVOLT) / (3 * Cathode.PLANCK);

    /** Below this share of the barrier removed, the current is too small for a double. */
    private static final double IDLE = 0.01;

    @Override
    Rule rule(SourceContext context) throws SourceException {
        Parameters parameters = context.parameters();
        double work = parameters.number("workFunction");
        double enhancement = parameters.number("enhancement");
        double share = parameters.number("areaFraction");
        return new Cathode(context, 0, (field, facet, step) -> {
            // More than this in one step would reverse the field that draws it.
            double most = facet.cell().permittivity() * field / step.duration();
            return Math.min(most, share * currentDensity(enhancement * field, work));
        });
    }

    /** J = a F²/(W t²) exp(−v b W^1.5/F) in A/m², where v and t depend on the share y of W that the field removes. */
    private static double currentDensity(double field, double work) {
        double y = Math.min(1, Cathode.schottky(field) / work);
        if (y < IDLE) {
            return 0;
        }
        Elliptic integrals = Elliptic.of((1 - y) / (1 + y));
        double root = Math.sqrt(1 + y);
        double v = root * (integrals.second() - y * integrals.first());
        double t = root * integrals.second() - y * integrals.first() / root;
        return FIRST * field * field / (work * t * t) * StrictMath.exp(-v * SECOND * work * Math.sqrt(work) / field);
    }

    /** The complete elliptic integrals K(m) and E(m). */
    private record Elliptic(double first, double second) {

        /** By the arithmetic-geometric mean, for m from 0 to below 1. */
        static Elliptic of(double m) {
            double arithmetic = 1;
            double geometric = Math.sqrt(1 - m);
            double sum = m / 2;
            for (double power = 1; arithmetic - geometric > 1e-15; power *= 2) {
                double half = (arithmetic - geometric) / 2;
                sum += power * half * half;
                geometric = Math.sqrt(arithmetic * geometric);
                arithmetic -= half;
            }
            double first = Math.PI / (2 * arithmetic);
            return new Elliptic(first, first * (1 - sum));
        }
    }
}
