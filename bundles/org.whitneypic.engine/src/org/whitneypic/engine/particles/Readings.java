package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.ranks.Team;

/**
 * Numbers at sides of the mesh that emitters ask for. Every rank runs every emitter, so all ask the same at once, and
 * each adds what its own cells give. The sides that were asked for before are summed together, once in a step.
 */
final class Readings {
    /** Adds this rank's part of a side's numbers to an array, from a given index on. */
    @FunctionalInterface
    interface Meter {
        void read(Side side, double[] values, int at);
    }

    private final Team team;
    private final Meter meter;
    private final double[] one;
    private final Map<Side, Integer> places = new HashMap<>();

    private double[] values = {};
    private boolean fresh;

    Readings(Team team, int width, Meter meter) {
        this.team = team;
        this.meter = meter;
        one = new double[width];
    }

    /** Says that a new step has begun. */
    void forget() {
        fresh = false;
    }

    /** A side's numbers, in an array that is good until the next call. */
    double[] at(Side side) {
        Integer place = team.isAlone() ? null : places.get(side);
        if (place == null) {
            Arrays.fill(one, 0);
            meter.read(side, one, 0);
            team.sum(one);
            remember(side);
            return one;
        }
        if (!fresh) {
            Arrays.fill(values, 0);
            places.forEach((known, at) -> meter.read(known, values, at));
            team.sum(values);
            fresh = true;
        }
        System.arraycopy(values, place, one, 0, one.length);
        return one;
    }

    private void remember(Side side) {
        if (!team.isAlone()) {
            int at = places.size() * one.length;
            values = at == values.length ? Arrays.copyOf(values, 2 * at + one.length) : values;
            System.arraycopy(one, 0, values, at, one.length);
            places.put(side, at);
        }
    }
}
