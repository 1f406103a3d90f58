package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.mesh.Mesh;

/** Carries particles in flight to the tiles that they have entered, which are this rank's or a neighbour's. */
final class Frontier {
    private final Team team;
    private final Partition partition;
    private final int[] neighbours;
    private final Mailbox[] outgoing;
    private final Mailbox incoming = new Mailbox();

    Frontier(Dynamics dynamics, Partition partition, Team team) {
        this.team = team;
        this.partition = partition;
        int corners = dynamics.corners();
        neighbours = IntStream.range(
                        partition.firstCell(team.rank()) * corners, partition.endCell(team.rank()) * corners)
                .map(i -> dynamics.adjacency().neighbour(i / corners, i % corners))
                .filter(cell -> cell != Mesh.NONE)
                .map(partition::ownerOfCell)
                .filter(rank -> rank != team.rank())
                .distinct()
                .sorted()
                .toArray();
        outgoing = Stream.generate(Mailbox::new).limit(neighbours.length).toArray(Mailbox[]::new);
    }

    /** Empties the outboxes into the inboxes in the order of the mesh's tiles, which no thread or rank changes. */
    void deliver(Population population) {
        if (neighbours.length > 0) {
            send(population);
        }
        for (int k = 0; k < neighbours.length && neighbours[k] < team.rank(); k++) {
            receive(neighbours[k], population);
        }
        for (int tile = 0; tile < population.tileCount(); tile++) {
            sort(population.tile(tile).outbox, population);
        }
        for (int neighbour : neighbours) {
            if (neighbour > team.rank()) {
                receive(neighbour, population);
            }
        }
    }

    private void send(Population population) {
        for (int tile = 0; tile < population.tileCount(); tile++) {
            Mailbox outbox = population.tile(tile).outbox;
            for (int i = 0; i < outbox.size(); i++) {
                int owner = partition.ownerOfCell(outbox.cell(i));
                if (owner != team.rank()) {
                    outgoing[Arrays.binarySearch(neighbours, owner)].post(outbox, i);
                }
            }
        }
        for (int k = 0; k < neighbours.length; k++) {
            outgoing[k].send(team.exchange(), neighbours[k]);
        }
    }

    private void receive(int neighbour, Population population) {
        incoming.receive(team.exchange(), neighbour);
        sort(incoming, population);
    }

    /** Empties a mailbox, and hands on those of its particles that have entered this rank's cells. */
    private void sort(Mailbox mailbox, Population population) {
        for (int i = 0; i < mailbox.size(); i++) {
            if (population.holds(mailbox.cell(i))) {
                population.tileOf(mailbox.cell(i)).inbox.post(mailbox, i);
            }
        }
        mailbox.clear();
    }
}
