package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.state.Archive;

/**
 * The electrostatic update. The same currents as in an electromagnetic run move the charge at the nodes, and e follows
 * by Poisson's equation. Conduction is implicit, so that charge relaxes without ringing however long the step.
 */
final class StaticFields extends Fields {
    private final Voltages voltages;
    private final Losses losses;
    private final Potentials potentials;
    private final Carrier current;
    private final PackedMatrix gradientTransposed;
    private final double[] carried;
    private final double[] q;
    private final double[] e;
    private final double[] b;

    StaticFields(Start start) {
        super(start);
        Workers workers = start.workers();
        voltages = new Voltages(operators, start.scenario().electrodes());
        var lossless = new Potentials(operators, operators.permittivity(), body -> false, workers);
        e = start.electric(voltages, lossless, new VoltageSources(operators, voltages, workers));
        b = start.magnetic();
        q = start.charges().clone();
        gradientTransposed = new PackedMatrix(operators.gradientTransposed(), workers);
        carried = new double[e.length];
        losses = Losses.ohmic(operators);
        potentials = losses.isEmpty()
                ? lossless
                : new Potentials(operators, losses.addedTo(operators.permittivity(), timeStep), body -> false, workers);
        current = (unknown, charge) -> {
            operators.gradient().addRowTo(q, unknown, charge);
            deposit(unknown, charge);
        };
    }

    @Override
    public double[] electric() {
        return e;
    }

    @Override
    public double[] magnetic() {
        return b;
    }

    /** q += Δt Gᵀ(i + [⋆σ]e) and −Gᵀ[⋆ε]e = q, both with the new e. */
    @Override
    public void advanceElectric(double time) {
        currents.collect(collector, carried);
        gradientTransposed.multiplyAdd(q, 1, carried, q);
        antennas.drive(time, timeStep, current);
        voltages.raise(e, time + timeStep);
        potentials.impose(e, q);
        losses.conduct(e, timeStep, current);
    }

    @Override
    public void advanceMagnetic() {
        // B stays as it was given.
    }

    @Override
    public double magneticEnergy() {
        return Vectors.dot(b, operators.reluctivity().times(b)) / 2;
    }

    @Override
    public Optional<Balance> balance() {
        return Optional.empty();
    }

    @Override
    public void archive(Archive archive) throws IOException {
        super.archive(archive);
        for (double[] values : List.of(q, e, b)) {
            archive.reals(values);
        }
        voltages.archive(archive);
    }
}
