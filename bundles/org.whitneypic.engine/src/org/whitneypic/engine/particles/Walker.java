package org.whitneypic.engine.particles;

import java.util.BitSet;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Gradients;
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
 */
final class Walker {
    /** How a walk ends. */
    enum Outcome {
        /** The particle's time is up, in a cell of this tile. */
        LANDED,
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
    private final CellCurrents currents;
    private final VertexCharges fixedCharges;
    private final BitSet watched;
    private final double[] masses;
    private final double[] charges;
    private final double[] change;
    private final double[] end;

    Walker(Population population, CellCurrents currents) {
        Dynamics dynamics = population.dynamics();
        fixedCharges = population.fixedCharges();
        watched = population.watched();
        masses = dynamics.species().stream().mapToDouble(Species::mass).toArray();
        this.currents = currents;
        gradients = dynamics.interpolation().gradients();
        adjacency = dynamics.adjacency();
        pusher = dynamics.stepping().pusher();
        charges = dynamics.species().stream().mapToDouble(Species::charge).toArray();
        change = new double[dynamics.corners()];
        end = new double[dynamics.corners()];
    }

    /**
     * Flies a particle until its time is up, or until it is no longer this tile's.
     *
     * @throws ArithmeticException if its velocity is not finite, or beyond all reason
     */
    Outcome walk(Particle p, Tile tile) {
        double charge = charges[p.species] * p.weight;
        double inverseGamma = 1 / Motion.gamma(pusher, p);
        if (!Double.isFinite(p.momentumSquared())) {
            throw new ArithmeticException("a particle's velocity is no longer a finite number");
        }
        while (true) {
            int exit = fly(p, charge, inverseGamma);
            if (exit == NO_EXIT) {
                System.arraycopy(end, 0, p.lambda, 0, end.length);
                p.land();
                return Outcome.LANDED;
            }
            if (++p.hops > MOST_HOPS) {
                throw new ArithmeticException("a particle crossed more than a million cells in one step");
            }
            int wall = adjacency.wall(p.cell, exit);
            if (wall != Adjacency.NO_WALL) {
                System.arraycopy(end, 0, p.lambda, 0, end.length);
                if (adjacency.impact(wall) == Impact.ABSORB) {
                    absorb(p, exit, wall, tile);
                    return Outcome.ABSORBED;
                }
                mirror(p, exit);
            } else {
                cross(p, exit);
                if (!tile.owns(p.cell)) {
                    return Outcome.LEFT_TILE;
                }
            }
        }
    }

    /** Scatters the piece of path in the particle's cell, leaves its end in {@link #end}, and returns the exit. */
    private int fly(Particle p, double charge, double inverseGamma) {
        double reach = p.flight * inverseGamma;
        for (int corner = 0; corner < change.length; corner++) {
            change[corner] = reach * gradients.along(p.cell, corner, p.ux, p.uy, p.uz);
        }
        int exit = p.hops < USUAL_HOPS ? firstFacetMet(p, 0, 0) : wayOutOfCircle(p);
        double fraction = exit == NO_EXIT ? 1 : p.lambda[exit] / -change[exit];
        for (int corner = 0; corner < end.length; corner++) {
            double lambda = p.lambda[corner] + fraction * change[corner];
            end[corner] = corner != exit && lambda > 0 ? lambda : 0;
        }
        currents.addPath(p.cell, charge, p.lambda, end, fraction * reach * p.uz);
        p.flight *= 1 - fraction;
        return exit;
    }

    /**
     * Of facets that are met at once, takes the first from a given corner on. Slower approaches than given don't count.
     */
    private int firstFacetMet(Particle p, int firstCorner, double slowest) {
        int exit = NO_EXIT;
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = firstCorner; i < firstCorner + change.length; i++) {
            int corner = i < change.length ? i : i - change.length;
            if (corner != p.entry && p.lambda[corner] + change[corner] < 0 && change[corner] < -slowest) {
                double fraction = p.lambda[corner] / -change[corner];
                if (fraction < soonest) {
                    soonest = fraction;
                    exit = corner;
                }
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
        for (double rate : change) {
            fastest = Math.max(fastest, Math.abs(rate));
        }
        int scrambled = p.hops * p.hops * 0x9E3779B9 >>> Short.SIZE;
        return firstFacetMet(p, scrambled % change.length, PARALLEL * fastest);
    }

    private void absorb(Particle p, int facet, int wall, Tile tile) {
        double charge = charges[p.species] * p.weight;
        tile.absorbed[wall] += charge;
        tile.heat[wall] += masses[p.species] * p.weight * Motion.specificEnergy(pusher, p);
        if (!adjacency.is(p.cell, facet, Surface.CONDUCTOR)) {
            fixedCharges.add(p.cell, charge, p.lambda);
        }
        if (watched.get(p.cell * end.length + facet)) {
            p.entry = facet;
            tile.hits.post(p);
        }
    }

    private void cross(Particle p, int exit) {
        for (int corner = 0; corner < end.length; corner++) {
            p.lambda[adjacency.cornerBehind(p.cell, exit, corner)] = end[corner];
        }
        p.entry = adjacency.cornerBehind(p.cell, exit, exit);
        p.cell = adjacency.neighbour(p.cell, exit);
    }

    private void mirror(Particle p, int facet) {
        double nx = gradients.get(p.cell, facet, 0);
        double ny = gradients.get(p.cell, facet, 1);
        double nz = gradients.get(p.cell, facet, 2);
        double twice = 2 * (p.ux * nx + p.uy * ny + p.uz * nz) / (nx * nx + ny * ny + nz * nz);
        p.ux -= twice * nx;
        p.uy -= twice * ny;
        p.uz -= twice * nz;
        p.entry = facet;
    }
}
