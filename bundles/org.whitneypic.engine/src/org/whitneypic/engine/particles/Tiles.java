package org.whitneypic.engine.particles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.ranks.Tiling;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.engine.state.Tape;

/**
 * A mesh's tiles, and which rank holds each. Another rank's tile is empty here. Until the first partition they are
 * dealt out in turn, so that loading fills no rank more than the others.
 */
final class Tiles {
    private final Dynamics dynamics;
    private final Tiling tiling;
    private final int rank;
    private final Tile[] all;

    private IntUnaryOperator holders;
    private Tile[] own = {};

    Tiles(Dynamics dynamics, Exchange exchange) {
        this.dynamics = dynamics;
        tiling = Tiling.of(dynamics.mesh().cellCount());
        rank = exchange.rank();
        all = IntStream.range(0, tiling.tileCount()).mapToObj(this::empty).toArray(Tile[]::new);
        holders = tile -> tile % exchange.size();
        listOwn();
    }

    private Tile empty(int tile) {
        int lanes = dynamics.stepping().kernel() == KernelKind.VECTOR ? VectorKernel.lanes() : 1;
        return new Tile(
                tiling.firstCell(tile),
                tiling.firstCell(tile + 1),
                dynamics.mesh().dimension(),
                lanes,
                dynamics.species().size(),
                dynamics.adjacency().wallCount());
    }

    private void listOwn() {
        own = IntStream.range(0, all.length)
                .filter(this::holds)
                .mapToObj(tile -> all[tile])
                .toArray(Tile[]::new);
    }

    Tiling tiling() {
        return tiling;
    }

    boolean holds(int tile) {
        return holders.applyAsInt(tile) == rank;
    }

    /** This rank's, in their order. It is not a copy. */
    Tile[] own() {
        return own;
    }

    Tile get(int tile) {
        return all[tile];
    }

    /** Sends each tile whose rank changes to its new one. */
    void move(Partition partition, Team team) {
        for (int tile = 0; tile < all.length; tile++) {
            if (holds(tile) && partition.ownerOfTile(tile) != rank) {
                team.send(partition.ownerOfTile(tile), pack(all[tile]));
                all[tile] = empty(tile);
            }
        }
        for (int tile = 0; tile < all.length; tile++) {
            if (!holds(tile) && partition.ownerOfTile(tile) == rank) {
                all[tile] = unpack(tile, team.receive(holders.applyAsInt(tile)));
            }
        }
        holders = partition::ownerOfTile;
        listOwn();
    }

    /** Has the leader write all tiles in their order, for which it fetches the others' one at a time. */
    void save(Archive archive, Team team) throws IOException {
        for (int tile = 0; tile < all.length; tile++) {
            if (team.leads()) {
                (holds(tile) ? all[tile] : unpack(tile, team.callFor(holders.applyAsInt(tile)))).archive(archive);
            } else if (holds(tile)) {
                double[] packed = pack(all[tile]);
                team.awaitCall();
                team.send(0, packed);
            }
        }
    }

    /** Reads all tiles, and keeps this rank's. */
    void restore(Archive archive) throws IOException {
        for (int tile = 0; tile < all.length; tile++) {
            (holds(tile) ? all[tile] : empty(tile)).archive(archive);
        }
    }

    private static double[] pack(Tile tile) {
        var tape = new Tape();
        pass(tile, tape);
        return tape.contents();
    }

    private Tile unpack(int index, double[] packed) {
        Tile tile = empty(index);
        pass(tile, new Tape(packed));
        return tile;
    }

    private static void pass(Tile tile, Tape tape) {
        try {
            tile.archive(tape);
        } catch (IOException e) {
            throw new UncheckedIOException("The ranks do not run the same case.", e);
        }
    }
}
