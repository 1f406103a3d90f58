package org.whitneypic.engine.particles;

import java.util.Arrays;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Team;

/** Particles in flight between tiles, in order of posting, packed into one array that it keeps from step to step. */
final class Mailbox {
    /** The numbers that a particle takes. */
    static final int RECORD = 16;

    private static final int CELL = 0;
    private static final int LAMBDA = 12;

    /** How many values {@link Particle#entry} can take, with some to spare. */
    private static final int ENTRIES = 8;

    private double[] records = {};
    private int size;

    private int claim() {
        if (size * RECORD == records.length) {
            records = Arrays.copyOf(records, Math.multiplyExact(size + size / 2 + 4, RECORD));
        }
        return size++ * RECORD;
    }

    void post(Particle p) {
        int at = claim();
        double[] r = records;
        r[at + CELL] = p.cell;
        r[at + 1] = p.species;
        r[at + 2] = p.hops * ENTRIES + p.entry - Particle.INSIDE;
        r[at + 3] = p.id;
        r[at + 4] = p.weight;
        r[at + 5] = p.flight;
        r[at + 6] = p.ux;
        r[at + 7] = p.uy;
        r[at + 8] = p.uz;
        r[at + 9] = p.laterX;
        r[at + 10] = p.laterY;
        r[at + 11] = p.laterZ;
        r[at + LAMBDA] = p.lambda[0];
        r[at + LAMBDA + 1] = p.lambda[1];
        r[at + LAMBDA + 2] = p.lambda[2];
        r[at + LAMBDA + p.lambda.length - 1] = p.lambda[p.lambda.length - 1];
    }

    /** Posts a copy of one of another mailbox's particles. */
    void post(Mailbox other, int index) {
        int at = claim();
        System.arraycopy(other.records, index * RECORD, records, at, RECORD);
    }

    void read(int index, Particle p) {
        int at = index * RECORD;
        double[] r = records;
        p.cell = (int) r[at + CELL];
        p.species = (int) r[at + 1];
        p.hops = (int) r[at + 2] / ENTRIES;
        p.entry = (int) r[at + 2] % ENTRIES + Particle.INSIDE;
        p.id = (long) r[at + 3];
        p.weight = r[at + 4];
        p.flight = r[at + 5];
        p.ux = r[at + 6];
        p.uy = r[at + 7];
        p.uz = r[at + 8];
        p.laterX = r[at + 9];
        p.laterY = r[at + 10];
        p.laterZ = r[at + 11];
        p.lambda[0] = r[at + LAMBDA];
        p.lambda[1] = r[at + LAMBDA + 1];
        p.lambda[2] = r[at + LAMBDA + 2];
        p.lambda[p.lambda.length - 1] = r[at + LAMBDA + p.lambda.length - 1];
    }

    int cell(int index) {
        return (int) records[index * RECORD + CELL];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    /** Hands all its particles to another rank. */
    void send(Exchange exchange, int peer) {
        exchange.send(peer, records, size * RECORD);
        clear();
    }

    /** Takes, in place of its own, the particles that another rank has sent. */
    void receive(Exchange exchange, int peer) {
        int length = exchange.await(peer);
        records = length > records.length ? new double[2 * length] : records;
        exchange.receive(peer, records);
        size = length / RECORD;
    }

    /** Leaves every rank with the particles of all, in the order of the ranks. */
    void pool(Team team) {
        if (team.isAlone() || team.sum(size) == 0) {
            return;
        }
        double[] sizes = new double[team.size()];
        sizes[team.rank()] = size;
        team.sum(sizes);
        double[] all = new double[(int) Arrays.stream(sizes).sum() * RECORD];
        System.arraycopy(
                records, 0, all, (int) Arrays.stream(sizes, 0, team.rank()).sum() * RECORD, size * RECORD);
        team.sum(all);
        records = all;
        size = all.length / RECORD;
    }
}
