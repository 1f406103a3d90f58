package org.whitneypic.engine.fields;

import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.parallel.Workers;

/**
 * The solved fields and their leap-frog update. Between steps it holds e at n, and b at n − ½ and n + ½.
 *
 * <p>The flux d = [⋆ε]e is the state, and e is solved from it, so the solver's error never accumulates in Gauss' law.
 */
public final class Fields {
    private final Operators operators;
    private final double timeStep;
    private final CellCurrents currents;
    private final SparseMatrix collector;
    private final Inverse.Solver solver;
    private final Runnable faraday;
    private final Runnable magnetize;
    private final Runnable ampere;

    private final double[] d;
    private final double[] carried;
    private final double[] h;
    private final double[] bMean;
    private double[] e;
    private double[] eBefore;
    private double[] b;
    private double[] bBefore;

    /** Starts from e and b at t = 0, which it keeps, with b(−½) = b(0) + (Δt/2) C e(0). */
    public Fields(
            Operators operators, double[] e, double[] b, CellCurrents currents, double timeStep, Workers workers) {
        this.operators = operators;
        this.timeStep = timeStep;
        this.currents = currents;
        this.e = e;
        this.b = b;
        collector = operators.unknowns().electric().collector();
        solver = operators.inversePermittivity().solver(workers);
        d = operators.permittivity().times(e);
        eBefore = e.clone();
        carried = new double[e.length];
        h = new double[b.length];
        bMean = new double[b.length];
        bBefore = new double[b.length];
        faraday = workers.loop(b.length, this::faraday);
        magnetize = workers.loop(b.length, this::magnetize);
        ampere = workers.loop(e.length, this::ampere);
        Vectors.addTo(b, timeStep / 2, operators.curl().times(e));
        advanceMagnetic();
    }

    /** e at n, in V. It is not a copy, and is good until the next step. */
    public double[] electric() {
        return e;
    }

    /** b at n, the mean of the half steps, in Wb. It is not a copy. */
    public double[] magnetic() {
        return bMean;
    }

    /** d += Δt (Cᵀ[⋆μ⁻¹]b − i), and [⋆ε]e = d. */
    public void advanceElectric() {
        double[] free = eBefore;
        eBefore = e;
        e = free;
        ampere.run();
        solver.solve(d, e);
    }

    /** b −= Δt C e. */
    public void advanceMagnetic() {
        double[] free = bBefore;
        bBefore = b;
        b = free;
        faraday.run();
        magnetize.run();
    }

    private void ampere(int from, int to) {
        SparseMatrix curlTransposed = operators.curlTransposed();
        for (int i = from; i < to; i++) {
            carried[i] = currents.collect(collector, i);
            d[i] += timeStep * curlTransposed.rowTimes(i, h) - carried[i];
        }
    }

    private void faraday(int from, int to) {
        SparseMatrix curl = operators.curl();
        for (int i = from; i < to; i++) {
            b[i] = bBefore[i] - timeStep * curl.rowTimes(i, e);
            bMean[i] = (b[i] + bBefore[i]) / 2;
        }
    }

    private void magnetize(int from, int to) {
        SparseMatrix reluctivity = operators.reluctivity();
        for (int i = from; i < to; i++) {
            h[i] = reluctivity.rowTimes(i, b);
        }
    }

    /** ½ e·[⋆ε]e, in J. */
    public double electricEnergy() {
        return Vectors.dot(e, operators.permittivity().times(e)) / 2;
    }

    /** ½ b(n − ½)·[⋆μ⁻¹]b(n + ½), in J: with the electric energy, what leap-frog conserves. */
    public double magneticEnergy() {
        return Vectors.dot(bBefore, h) / 2;
    }

    /** The two energies a step ago, in J. */
    public double energyBefore() {
        double[] bEarlier = bBefore.clone();
        Vectors.addTo(bEarlier, timeStep, operators.curl().times(eBefore));
        return Vectors.dot(eBefore, operators.permittivity().times(eBefore)) / 2
                + Vectors.dot(bEarlier, operators.reluctivity().times(bBefore)) / 2;
    }

    /** The work that the fields did on the currents in the last step, Δt ē·i, in J. */
    public double work() {
        return (Vectors.dot(e, carried) + Vectors.dot(eBefore, carried)) / 2;
    }
}
