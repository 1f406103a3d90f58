package org.whitneypic.engine.ranks;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.parallel.Workers;

/**
 * Which rank holds each element of a vector. Every rank knows that while a run is set up, and so can work out without
 * a word what the others will need of it. Only the {@link Share} is kept for stepping.
 */
public final class Layout {
    private final Share share;
    private final int[] owners;
    private final int[] places;

    public Layout(Team team, int size, IntUnaryOperator owner) {
        owners = team.isAlone()
                ? new int[0]
                : IntStream.range(0, size).map(owner).toArray();
        int[] own = IntStream.range(0, owners.length)
                .filter(i -> owners[i] == team.rank())
                .toArray();
        places = new int[owners.length];
        for (int i = 0; i < own.length; i++) {
            places[own[i]] = i;
        }
        share = new Share(team, size, own);
    }

    /** A vector that this rank holds whole, whatever the others do. */
    public static Layout whole(int size, Workers workers) {
        return new Layout(Team.alone(workers), size, _ -> 0);
    }

    /** The layout of a vector whose elements each go with one of this vector's. */
    public Layout along(int size, IntUnaryOperator companions) {
        return new Layout(team(), size, i -> owner(companions.applyAsInt(i)));
    }

    public Team team() {
        return share.team();
    }

    public Share share() {
        return share;
    }

    public int owner(int index) {
        return owners.length == 0 ? 0 : owners[index];
    }

    public boolean owns(int index) {
        return owner(index) == team().rank();
    }

    /** Where this rank keeps an element that it owns. */
    public int place(int index) {
        return owners.length == 0 ? index : places[index];
    }
}
