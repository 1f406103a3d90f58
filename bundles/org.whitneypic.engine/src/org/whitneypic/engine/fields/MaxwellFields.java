package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.state.Archive;

/**
 * The leap-frog update. Between steps it holds e at n, and b at n − ½ and n + ½.
 *
 * <p>The flux d = [⋆ε]e is the state, and e is solved from it, so the solver's error never accumulates in Gauss' law.
 */
final class MaxwellFields extends Fields {
    private final Losses losses;
    private final Inverse.Solver solver;
    private final VoltageSources.Regulator electrodes;
    private final PackedMatrix curl;
    private final PackedMatrix curlTransposed;
    private final PackedMatrix reluctivity;
    private final Runnable discharge;
    private final Runnable average;
    private final Carrier current;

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
        Workers workers = start.workers();
        var voltages = new Voltages(operators, start.scenario().electrodes());
        var sources = new VoltageSources(operators, voltages, workers);
        e = start.electric(
                voltages, new Potentials(operators, operators.permittivity(), body -> false, workers), sources);
        b = start.magnetic();
        losses = Losses.withRadiation(operators);
        solver = operators
                .invert(losses.addedTo(operators.permittivity(), timeStep / 2))
                .solver(workers);
        electrodes = losses.isEmpty() ? sources.lossless() : sources.through(solver);
        d = operators.permittivity().times(e);
        eBefore = e.clone();
        carried = new double[e.length];
        loss = new double[e.length];
        h = new double[b.length];
        bMean = new double[b.length];
        bBefore = new double[b.length];
        curl = new PackedMatrix(operators.curl(), workers);
        curlTransposed = new PackedMatrix(operators.curlTransposed(), workers);
        reluctivity = new PackedMatrix(operators.reluctivity(), workers);
        discharge = workers.loop(e.length, this::discharge);
        average = workers.loop(b.length, this::average);
        current = (unknown, charge) -> {
            d[unknown] -= charge;
            carried[unknown] += charge;
            deposit(unknown, charge);
        };
        Vectors.addTo(b, timeStep / 2, operators.curl().times(e));
        advanceMagnetic();
    }

    @Override
    public double[] electric() {
        return e;
    }

    /** The mean of the half steps. */
    @Override
    public double[] magnetic() {
        return bMean;
    }

    /** d += Δt (Cᵀ[⋆μ⁻¹]b − i − S ē) and [⋆ε]e = d, with ē the mean of the old and the new e. */
    @Override
    public void advanceElectric(double time) {
        double[] free = eBefore;
        eBefore = e;
        e = free;
        currents.collect(collector, carried);
        curlTransposed.multiplyAdd(carried, -timeStep, h, loss);
        discharge.run();
        antennas.drive(time, timeStep, current);
        losses.conduct(eBefore, timeStep / 2, current);
        solver.solve(d, e); // ([⋆ε] + S Δt/2) e = d
        electrodes.hold(e, time + timeStep, d, carried);
        losses.conduct(e, timeStep / 2, current);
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
        return Vectors.dot(bBefore, h) / 2;
    }

    @Override
    public Optional<Balance> balance() {
        double[] bEarlier = bBefore.clone();
        Vectors.addTo(bEarlier, timeStep, operators.curl().times(eBefore));
        double before = Vectors.dot(eBefore, operators.permittivity().times(eBefore)) / 2
                + Vectors.dot(bEarlier, operators.reluctivity().times(bBefore)) / 2;
        return Optional.of(new Balance(before, (Vectors.dot(e, carried) + Vectors.dot(eBefore, carried)) / 2));
    }

    @Override
    public void archive(Archive archive) throws IOException {
        super.archive(archive);
        for (double[] values : List.of(d, e, eBefore, carried, b, bBefore, bMean, h)) {
            archive.reals(values);
        }
    }
}
