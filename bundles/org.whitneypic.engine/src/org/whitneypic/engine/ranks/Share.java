package org.whitneypic.engine.ranks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.whitneypic.engine.parallel.Workers;

/** The elements of a vector that one rank holds. It keeps them in an array of its own, in their order. */
public final class Share {
    private final Team team;
    private final int size;
    private final int count;

    /** Each one's index in the whole. A rank that is alone needs none. */
    private final int[] indices;

    Share(Team team, int size, int[] indices) {
        this.team = team;
        this.size = size;
        this.indices = indices;
        count = team.isAlone() ? size : indices.length;
    }

    public Team team() {
        return team;
    }

    /** The length of the whole vector. */
    public int size() {
        return size;
    }

    /** The elements that this rank holds. */
    public int count() {
        return count;
    }

    /** Where one of them lies in the whole. */
    public int inWhole(int own) {
        return team.isAlone() ? own : indices[own];
    }

    /** How many of them come before an element of the whole. */
    public int before(int index) {
        int found = team.isAlone() ? index : Arrays.binarySearch(indices, index);
        return found < 0 ? -found - 1 : found;
    }

    public double[] zeros() {
        return new double[count];
    }

    /** This rank's part of a whole vector. Like the next two methods, it makes no copy if the rank is alone. */
    public double[] of(double[] whole) {
        return team.isAlone()
                ? whole
                : Arrays.stream(indices).mapToDouble(i -> whole[i]).toArray();
    }

    /** Gives every rank the whole. */
    public double[] everywhere(double[] part) {
        if (team.isAlone()) {
            return part;
        }
        double[] whole = new double[size];
        for (int i = 0; i < count; i++) {
            whole[indices[i]] = part[i];
        }
        team.sum(whole);
        return whole;
    }

    /** Gives the leader the whole, and the other ranks an empty array. */
    public double[] atLeader(double[] part) {
        if (team.isAlone()) {
            return part;
        }
        List<double[]> places =
                team.gather(Arrays.stream(indices).asDoubleStream().toArray());
        List<double[]> parts = team.gather(part);
        double[] whole = new double[team.leads() ? size : 0];
        for (int rank = 0; rank < parts.size(); rank++) {
            for (int i = 0; i < parts.get(rank).length; i++) {
                whole[(int) places.get(rank)[i]] = parts.get(rank)[i];
            }
        }
        return whole;
    }

    /** A loop over this rank's elements. */
    public Runnable loop(Workers.Range body) {
        return team.workers().loop(count, body);
    }

    /** A sum over all ranks' elements. */
    public DoubleSupplier sum(Workers.RangeSum body) {
        DoubleSupplier own = team.workers().sum(count, body);
        return () -> team.sum(own.getAsDouble());
    }

    /** The largest of 0 and what the pieces of a loop over all ranks' elements give. */
    public DoubleSupplier max(Workers.RangeSum body) {
        DoubleSupplier own = team.workers().max(count, body);
        return () -> team.max(own.getAsDouble());
    }
}
