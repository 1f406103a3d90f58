package org.whitneypic.engine.fields;

import java.util.List;
import java.util.Optional;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.PackedMatrix;

/**
 * The leap-frog update. Between steps it holds e at n, and b at n − ½ and n + ½.
 *
 * <p>The flux d = [⋆ε]e is the state, and e is solved from it, so the solver's error never accumulates in Gauss' law.
 */
final class MaxwellFields extends Fields {
    /** How many vectors it adds to the state. */
    static final int VECTORS = 8;

    private final SideCurrent conduction;
    private final Inverse.Solver solver;
    private final Regulator electrodes;
    private final PackedMatrix curl;
    private final PackedMatrix curlTransposed;
    private final PackedMatrix reluctivity;
    private final Runnable discharge;
    private final Runnable average;

    private final double[] d;
    private final double[] carried;

    /** What d loses in a step. */
    private final double[] loss;

    private final double[] h;
    private final double[] bMean;
    private double[] e;
    private double[] eBefore;
    private double[] b;
    private double[] bBefore;

    /** Starts the leap-frog with b(−½) = b(0) + (Δt/2) C e(0). */
    MaxwellFields(Start start) {
        super(start);
        Operators operators = start.operators();
        Layouts layouts = start.layouts();
        var voltages = new Voltages(operators.forms(), start.scenario().electrodes());
        var sources = new VoltageSources(operators, layouts, voltages);
        e = start.electric(
                voltages,
                () -> new Potentials(operators, operators.permittivity(), body -> false, layouts),
                () -> sources);
        b = start.magnetic();
        Losses losses = Losses.withRadiation(operators.forms());
        conduction = losses.current(operators, layouts);
        solver = operators
                .invert(losses.addedTo(operators.permittivity(), timeStep / 2))
                .solver(layouts.electric());
        electrodes = losses.isEmpty() ? sources.lossless() : sources.through(solver);
        d = permittivity.times(e);
        eBefore = e.clone();
        carried = new double[e.length];
        loss = new double[e.length];
        h = new double[b.length];
        bMean = new double[b.length];
        bBefore = new double[b.length];
        curl = new PackedMatrix(operators.curl(), layouts.magnetic(), layouts.electric());
        curlTransposed = new PackedMatrix(operators.curlTransposed(), layouts.electric(), layouts.magnetic());
        reluctivity = new PackedMatrix(operators.reluctivity(), layouts.magnetic(), layouts.magnetic());
        discharge = electricShare.loop(this::discharge);
        average = magneticShare.loop(this::average);
        curl.multiplyAdd(b, timeStep / 2, e, b);
        advanceMagnetic();
    }

    @Override
    double[] ownElectric() {
        return e;
    }

    /** The mean of the half steps. */
    @Override
    double[] ownMagnetic() {
        return bMean;
    }

    /** d += Δt (Cᵀ[⋆μ⁻¹]b − i − S ē) and [⋆ε]e = d, with ē the mean of the old and the new e. */
    @Override
    public void advanceElectric(double time) {
        double[] free = eBefore;
        eBefore = e;
        e = free;
        collector.multiply(currents.values(), carried);
        curlTransposed.multiplyAdd(carried, -timeStep, h, loss);
        discharge.run();
        if (antennas.exist()) {
            carry(antennas.drive(time, timeStep));
        }
        conduct(eBefore);
        solver.solve(d, e); // ([⋆ε] + S Δt/2) e = d
        electrodes.hold(e, time + timeStep, d, carried);
        conduct(e);
    }

    /** Lets a field drive the losses for half a step. */
    private void conduct(double[] field) {
        if (conduction.exists()) {
            conduction.flow(timeStep / 2, field);
            carry(conduction);
        }
    }

    private void carry(SideCurrent current) {
        current.addAlong(d, -1);
        current.addAlong(carried, 1);
        current.addAt(deposits);
    }

    /** b −= Δt C e. */
    @Override
    public void advanceMagnetic() {
        double[] free = bBefore;
        bBefore = b;
        b = free;
        curl.multiplyAdd(bBefore, -timeStep, e, b);
        average.run();
        reluctivity.multiply(b, h);
    }

    /** It also extrapolates e from the last two steps, as a first guess for the solver. */
    private void discharge(int from, int to) {
        for (int i = from; i < to; i++) {
            d[i] -= loss[i];
            e[i] = 2 * eBefore[i] - e[i];
        }
    }

    private void average(int from, int to) {
        for (int i = from; i < to; i++) {
            bMean[i] = (b[i] + bBefore[i]) / 2;
        }
    }

    /** ½ b(n − ½)·[⋆μ⁻¹]b(n + ½): with the electric energy, what leap-frog conserves. */
    @Override
    public double magneticEnergy() {
        return dot(bBefore, h) / 2;
    }

    @Override
    public Optional<Balance> balance() {
        double[] bEarlier = new double[b.length];
        curl.multiplyAdd(bBefore, timeStep, eBefore, bEarlier);
        double[] hBefore = new double[b.length];
        reluctivity.multiply(bBefore, hBefore);
        double before = dot(eBefore, permittivity.times(eBefore)) / 2 + dot(bEarlier, hBefore) / 2;
        return Optional.of(new Balance(before, (dot(e, carried) + dot(eBefore, carried)) / 2));
    }

    @Override
    void addOwnTo(FieldState state) {
        List.of(d, e, eBefore, carried).forEach(values -> state.add(electricShare, values));
        List.of(b, bBefore, bMean, h).forEach(values -> state.add(magneticShare, values));
    }
}
