package org.whitneypic.engine.particles;

import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.CellCurrents;

/** Particles of one species in flight, a row for each. One array holds the columns, for vectors to work on. */
final class FlightTable {
    /** No more blocks are taken up once so many rows are in use. */
    static final int ROWS = 1024;

    /** How far apart the columns lie. It leaves room for a last block and a last vector, and is not whole pages. */
    static final int COLUMN = ROWS + 24;

    static final int UX = 0;
    static final int UY = COLUMN;
    static final int UZ = 2 * COLUMN;
    static final int WEIGHT = 3 * COLUMN;
    static final int ID = 4 * COLUMN;

    /** The time left to fly, over γ. */
    static final int PACE = 5 * COLUMN;

    /** λ0, which the other corners' follow. */
    static final int LAMBDA = 6 * COLUMN;

    /** The facet that the last leg ended on, or −1 if the time was up first. */
    static final int EXIT = 10 * COLUMN;

    /** The last leg's six terms for {@link CellCurrents#add}. */
    static final int TERMS = 11 * COLUMN;

    final double[] values = new double[TERMS + 6 * COLUMN];
    final int[] cells = new int[COLUMN];

    private final boolean solid;

    FlightTable(int dimension) {
        solid = dimension == 3;
    }

    /** 1 if a row's time is up, and else 0. */
    int landed(int row) {
        return (int) (Double.doubleToRawLongBits(values[EXIT + row]) >>> Long.SIZE - 1);
    }

    int exit(int row) {
        return (int) values[EXIT + row];
    }

    /** Scatters the current of a row's last leg. */
    void scatter(int row, CellCurrents currents) {
        double[] t = values;
        currents.add(
                cells[row],
                t[TERMS + row],
                t[TERMS + COLUMN + row],
                t[TERMS + 2 * COLUMN + row],
                t[TERMS + 3 * COLUMN + row],
                t[TERMS + 4 * COLUMN + row],
                t[TERMS + 5 * COLUMN + row]);
    }

    /** Takes a row into the cell behind a facet, given {@link Adjacency#cornersBehind}. */
    void enter(int row, int cell, int corners) {
        double[] t = values;
        double at0 = t[LAMBDA + row];
        double at1 = t[LAMBDA + COLUMN + row];
        double at2 = t[LAMBDA + 2 * COLUMN + row];
        if (solid) {
            t[LAMBDA + Adjacency.corner(corners, 3) * COLUMN + row] = t[LAMBDA + 3 * COLUMN + row];
        }
        t[LAMBDA + Adjacency.corner(corners, 0) * COLUMN + row] = at0;
        t[LAMBDA + Adjacency.corner(corners, 1) * COLUMN + row] = at1;
        t[LAMBDA + Adjacency.corner(corners, 2) * COLUMN + row] = at2;
        cells[row] = cell;
    }

    /** Copies what the next leg needs from one row to another. */
    void move(int from, int to) {
        cells[to] = cells[from];
        for (int column = 0; column < EXIT; column += COLUMN) {
            values[column + to] = values[column + from];
        }
    }

    void write(int row, Bins bins, int slot) {
        double[] t = values;
        double[] v = bins.values();
        int stride = bins.stride();
        v[slot + Bins.UX * stride] = t[UX + row];
        v[slot + Bins.UY * stride] = t[UY + row];
        v[slot + Bins.UZ * stride] = t[UZ + row];
        v[slot + Bins.WEIGHT * stride] = t[WEIGHT + row];
        v[slot + Bins.ID * stride] = t[ID + row];
        v[slot + Bins.LAMBDA * stride] = t[LAMBDA + COLUMN + row];
        v[slot + (Bins.LAMBDA + 1) * stride] = t[LAMBDA + 2 * COLUMN + row];
        if (solid) {
            v[slot + (Bins.LAMBDA + 2) * stride] = t[LAMBDA + 3 * COLUMN + row];
        }
    }

    /** Copies a row into a particle, all but its species and its flight. */
    void read(int row, Particle p) {
        double[] t = values;
        p.cell = cells[row];
        p.ux = t[UX + row];
        p.uy = t[UY + row];
        p.uz = t[UZ + row];
        p.weight = t[WEIGHT + row];
        p.id = (long) t[ID + row];
        for (int corner = 0; corner < p.lambda.length; corner++) {
            p.lambda[corner] = t[LAMBDA + corner * COLUMN + row];
        }
    }
}
