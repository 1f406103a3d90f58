package org.whitneypic.engine.particles;

import java.util.BitSet;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Gradients;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Surface;

/**
 * Follows a particle from cell to cell, and scatters the current of each piece of its path.
 *
 * <p>No point is tested against a tolerance. A particle leaves by the facet that it meets first, never by the one that
 * it came in by. That coordinate becomes exactly 0 and the others carry over, so charge is conserved on any mesh.
 *
 * <p>On the usual path the loops over corners are written out and free of branches, which makes it several times as
 * fast.
 */
final class Walker {
    /** How a leg ends. */
    enum Outcome {
        /** The particle's time is up, in a cell of this tile. */
        LANDED,
        /** It has time left, in a cell of this tile. */
        FLYING,
        /** It has entered another tile's cell, with time left. */
        LEFT_TILE,
        ABSORBED
    }

    private static final int NO_EXIT = -1;

    /** After this many facets, a particle may be circling a vertex or an edge that it runs along. */
    private static final int USUAL_HOPS = 32;

    private static final int MOST_HOPS = 1_000_000;

    /** A rate of approach that is this small beside the others is round-off in a path parallel to the facet. */
    private static final double PARALLEL = 0x1p-46;

    private final Gradients gradients;
    private final Adjacency adjacency;
    private final Pusher pusher;
    private final boolean solid;
    private final CellCurrents currents;
    private final VertexCharges fixedCharges;
    private final BitSet watched;
    private final double[] masses;
    private final double[] charges;

    Walker(Population population, CellCurrents currents) {
        Dynamics dynamics = population.dynamics();
        fixedCharges = population.fixedCharges();
        watched = population.watched();
        masses = dynamics.species().stream().mapToDouble(Species::mass).toArray();
        this.currents = currents;
        gradients = dynamics.interpolation().gradients();
        adjacency = dynamics.adjacency();
        pusher = dynamics.stepping().pusher();
        solid = dynamics.mesh().dimension() == 3;
        charges = dynamics.species().stream().mapToDouble(Species::charge).toArray();
    }

    /**
     * Readies a particle for its legs.
     *
     * @throws ArithmeticException if its velocity is not finite
     */
    void ready(Particle p) {
        if (!Double.isFinite(p.momentumSquared())) {
            throw notFinite();
        }
        p.inverseGamma = 1 / Motion.gamma(pusher, p);
        p.charge = charges[p.species] * p.weight;
    }

    static ArithmeticException notFinite() {
        return new ArithmeticException("a particle's velocity is no longer a finite number");
    }

    /**
     * Flies a particle to the end of its time or through the first facet that it meets, whichever comes first.
     *
     * @throws ArithmeticException if its velocity is beyond all reason
     */
    Outcome leg(Particle p, Tile tile) {
        int cell = p.cell;
        double[] lambda = p.lambda;
        double from0 = lambda[0];
        double from1 = lambda[1];
        double from2 = lambda[2];
        double from3 = solid ? lambda[3] : 0;
        double change0 = change(p, 0);
        double change1 = change(p, 1);
        double change2 = change(p, 2);
        double change3 = solid ? change(p, 3) : 0;
        int beyond = isNegative(from0 + change0)
                | isNegative(from1 + change1) << 1
                | isNegative(from2 + change2) << 2
                | isNegative(from3 + change3) << 3;
        int exit = exit(p, beyond & ~(1 << p.entry));
        double fraction = exit == NO_EXIT ? 1 : lambda[exit] / -change(p, exit);
        double to0 = Particle.positivePart(from0 + fraction * change0);
        double to1 = Particle.positivePart(from1 + fraction * change1);
        double to2 = Particle.positivePart(from2 + fraction * change2);
        double to3 = Particle.positivePart(from3 + fraction * change3);
        if (solid) {
            currents.addPathInTetrahedron(cell, p.charge, from1, from2, from3, to1, to2, to3);
        } else {
            currents.addPathInTriangle(
                    cell, p.charge, from1, from2, to1, to2, fraction * p.flight * p.inverseGamma * p.uz);
        }
        lambda[0] = to0;
        lambda[1] = to1;
        lambda[2] = to2;
        if (solid) {
            lambda[3] = to3;
        }
        if (exit == NO_EXIT) {
            p.land();
            return Outcome.LANDED;
        }
        lambda[exit] = 0;
        p.flight *= 1 - fraction;
        return meetFacet(p, exit, tile);
    }

    /**
     * Takes a particle that lies on one of its cell's facets through it, or lets the wall there deal with it.
     *
     * @throws ArithmeticException if its velocity is beyond all reason
     */
    Outcome meetFacet(Particle p, int facet, Tile tile) {
        if (++p.hops > MOST_HOPS) {
            throw new ArithmeticException("a particle crossed more than a million cells in one step");
        }
        if (adjacency.wall(p.cell, facet) != Adjacency.NO_WALL) {
            p.entry = facet;
            return meetWall(p, facet, tile);
        }
        int corners = adjacency.cornersBehind(p.cell, facet);
        double[] lambda = p.lambda;
        double at0 = lambda[0];
        double at1 = lambda[1];
        double at2 = lambda[2];
        if (solid) {
            lambda[Adjacency.corner(corners, 3)] = lambda[3];
        }
        lambda[Adjacency.corner(corners, 0)] = at0;
        lambda[Adjacency.corner(corners, 1)] = at1;
        lambda[Adjacency.corner(corners, 2)] = at2;
        p.entry = Adjacency.corner(corners, facet);
        p.cell = adjacency.neighbour(p.cell, facet);
        return tile.owns(p.cell) ? Outcome.FLYING : Outcome.LEFT_TILE;
    }

    /** Reads what a leg in a cell needs. In a short loop, many such cache misses overlap. */
    long fetch(int cell) {
        return Double.doubleToRawLongBits(gradients.get(cell, 0, 0)
                + gradients.get(cell, 2, 1)
                + currents.along(cell, 0)
                + currents.along(cell, Simplex.ELECTRIC_FORMS - 1));
    }

    /** How a corner's coordinate would change in the rest of the flight. */
    private double change(Particle p, int corner) {
        return p.flight * p.inverseGamma * gradients.along(p.cell, corner, p.ux, p.uy, p.uz);
    }

    /** 1 or 0. Adding 0 takes the sign off −0. */
    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value + 0.0) >>> Long.SIZE - 1);
    }

    /** The facet to leave by, given a bit for each corner whose coordinate would end below 0. */
    private int exit(Particle p, int beyond) {
        if (beyond == 0) {
            return NO_EXIT;
        }
        if (p.hops >= USUAL_HOPS) {
            return wayOutOfCircle(p);
        }
        return (beyond & beyond - 1) == 0 ? Integer.numberOfTrailingZeros(beyond) : firstFacetMet(p, 0, 0);
    }

    /**
     * Of facets that are met at once, takes the first from a given corner on. Slower approaches than given don't count.
     */
    private int firstFacetMet(Particle p, int firstCorner, double slowest) {
        int corners = p.lambda.length;
        int exit = NO_EXIT;
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = firstCorner; i < firstCorner + corners; i++) {
            int corner = i < corners ? i : i - corners;
            double change = change(p, corner);
            if (corner != p.entry
                    && p.lambda[corner] + change < 0
                    && change < -slowest
                    && p.lambda[corner] / -change < soonest) {
                soonest = p.lambda[corner] / -change;
                exit = corner;
            }
        }
        return exit;
    }

    /**
     * Round an edge that a particle runs along, round-off can point each cell on to the next, and round a vertex a
     * fixed choice among ties can. So this ignores the round-off, and breaks ties by a scrambling of the hop count.
     */
    private int wayOutOfCircle(Particle p) {
        double fastest = 0;
        for (int corner = 0; corner < p.lambda.length; corner++) {
            fastest = Math.max(fastest, Math.abs(change(p, corner)));
        }
        int scrambled = p.hops * p.hops * 0x9E3779B9 >>> Short.SIZE;
        return firstFacetMet(p, scrambled % p.lambda.length, PARALLEL * fastest);
    }

    private Outcome meetWall(Particle p, int facet, Tile tile) {
        int wall = adjacency.wall(p.cell, facet);
        if (adjacency.impact(wall) == Impact.ABSORB) {
            absorb(p, facet, wall, tile);
            return Outcome.ABSORBED;
        }
        mirror(p, facet);
        return Outcome.FLYING;
    }

    private void absorb(Particle p, int facet, int wall, Tile tile) {
        tile.absorbed[wall] += p.charge;
        tile.heat[wall] += masses[p.species] * p.weight * Motion.specificEnergy(pusher, p);
        if (!adjacency.is(p.cell, facet, Surface.CONDUCTOR)) {
            fixedCharges.add(p.cell, p.charge, p.lambda);
        }
        if (watched.get(p.cell * p.lambda.length + facet)) {
            tile.hits.post(p);
        }
    }

    private void mirror(Particle p, int facet) {
        double nx = gradients.get(p.cell, facet, 0);
        double ny = gradients.get(p.cell, facet, 1);
        double nz = gradients.get(p.cell, facet, 2);
        double twice = 2 * (p.ux * nx + p.uy * ny + p.uz * nz) / (nx * nx + ny * ny + nz * nz);
        p.ux -= twice * nx;
        p.uy -= twice * ny;
        p.uz -= twice * nz;
    }
}
