package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.forms.CellCurrents;

/**
 * One worker's particles in flight. It takes up a few dozen at a time, flies each one leg, then each another, and so
 * on, and bins those that have landed. One particle's way is a long chain of steps that wait for each other, whereas in
 * such short loops the processor works on several particles at once.
 */
final class Flights {
    private static final int MOST = 48;

    private final Walker walker;
    private final Holes holes;
    private final double timeStep;
    private final Particle[] particles = new Particle[MOST];
    private final int[] flying = new int[MOST];
    private final int[] landed = new int[MOST];

    /** Keeps the compiler from dropping reads whose only purpose is to fill the cache. */
    long fetched;

    Flights(Population population, CellCurrents currents, Holes holes) {
        this.holes = holes;
        Dynamics dynamics = population.dynamics();
        walker = new Walker(population, currents);
        timeStep = dynamics.stepping().timeStep();
        Arrays.setAll(particles, _ -> new Particle(dynamics.corners()));
    }

    /** Flies the particles that a kernel has marked as leaving, as far as they stay in the tile. */
    void takeLeavers(Tile tile, int species) {
        Bins bins = tile.bins[species];
        int blocks = holes.list(bins);
        int count = 0;
        for (int i = 0; i < blocks; i++) {
            int block = holes.listed(i);
            for (int lanes = holes.open(block, bins.owners()[block]); lanes != 0; lanes &= lanes - 1) {
                Particle p = particles[count++];
                bins.read(bins.slot(block, Integer.numberOfTrailingZeros(lanes)), p);
                p.species = species;
                p.takeOff(timeStep);
                if (count == MOST) {
                    fly(tile, count);
                    count = 0;
                }
            }
        }
        fly(tile, count);
    }

    /** Flies on a particle that lies on one of its cell's facets, as far as it stays in the tile. */
    void takeOver(Particle p, int facet, Tile tile) {
        walker.ready(p);
        Walker.Outcome outcome = walker.meetFacet(p, facet, tile);
        while (outcome == Walker.Outcome.FLYING) {
            outcome = walker.leg(p, tile);
        }
        if (outcome == Walker.Outcome.LANDED) {
            tile.bins[p.species].add(p);
        } else if (outcome == Walker.Outcome.LEFT_TILE) {
            tile.outbox.post(p);
        }
    }

    /** Flies the particles in a tile's inbox, as far as they stay in the tile. */
    void takeArrivals(Tile tile) {
        for (int from = 0; from < tile.inbox.size(); from += MOST) {
            int count = Math.min(MOST, tile.inbox.size() - from);
            long bits = 0;
            for (int i = 0; i < count; i++) {
                tile.inbox.read(from + i, particles[i]);
            }
            for (int i = 0; i < count; i++) {
                bits |= walker.fetch(particles[i].cell);
            }
            fetched = bits;
            fly(tile, count);
        }
        tile.inbox.clear();
    }

    private void fly(Tile tile, int count) {
        for (int i = 0; i < count; i++) {
            walker.ready(particles[i]);
            flying[i] = i;
        }
        int down = 0;
        int up = count;
        while (up > 0) {
            int before = up;
            up = 0;
            for (int i = 0; i < before; i++) {
                int which = flying[i];
                Walker.Outcome outcome = walker.leg(particles[which], tile);
                if (outcome == Walker.Outcome.FLYING) {
                    flying[up++] = which;
                } else if (outcome == Walker.Outcome.LANDED) {
                    landed[down++] = which;
                } else if (outcome == Walker.Outcome.LEFT_TILE) {
                    tile.outbox.post(particles[which]);
                }
            }
        }
        bin(tile, down);
    }

    private void bin(Tile tile, int count) {
        for (int i = 0; i < count; i++) {
            Particle p = particles[landed[i]];
            tile.bins[p.species].add(p);
        }
    }
}
