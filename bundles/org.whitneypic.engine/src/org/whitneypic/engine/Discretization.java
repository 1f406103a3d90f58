package org.whitneypic.engine;

import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.fields.Operators;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.setup.Device;

/** A device with its Whitney forms and matrices. Its answers never change, so threads and runs can share it. */
public final class Discretization {
    /** Matrices, factors and vectors, with what assembling them and taking a snapshot needs for a while. */
    private static final long BYTES_PER_CELL = 2500;

    /** A factor in space is much fuller than one in a plane, and is made for no more than about so many cells. */
    private static final long MOST_FACTORED_TETRAHEDRA = 25_000;

    private static final long BYTES_PER_FACTORED_TETRAHEDRON = 6000;

    /** Seven or eight numbers, with the slack in bins and pools. */
    private static final long BYTES_PER_PARTICLE = 110;

    private final Forms forms;

    private @Nullable Operators operators;

    private double courantLimit = Double.NaN;

    public Discretization(Device device) {
        forms = new Forms(device);
    }

    public Device device() {
        return forms.device();
    }

    /** The longest time step at which the fields are stable, in s. The first call works it out. */
    public synchronized double courantLimit() {
        if (Double.isNaN(courantLimit)) {
            courantLimit = operators().courantLimit();
        }
        return courantLimit;
    }

    /** The cell that light crosses soonest, which as a rule sets the Courant limit. */
    public int limitingCell() {
        return forms.limitingCell();
    }

    /** About how much memory a run of this size takes, in bytes. It can be asked before any of it is taken. */
    public static long bytesNeeded(int dimension, long cells, long particles) {
        long factored = dimension == 2 ? 0 : Math.min(cells, MOST_FACTORED_TETRAHEDRA);
        return BYTES_PER_CELL * cells + BYTES_PER_FACTORED_TETRAHEDRON * factored + BYTES_PER_PARTICLE * particles;
    }

    Forms forms() {
        return forms;
    }

    /** The first call assembles them. */
    synchronized Operators operators() {
        if (operators == null) {
            operators = new Operators(forms);
        }
        return operators;
    }

    /** Frees the whole matrices, as a rank does once it has taken its part. */
    synchronized void forgetMatrices() {
        operators = null;
    }
}
