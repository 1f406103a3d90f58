package org.whitneypic.engine.fields;

import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.SharedMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.ranks.Layout;

/**
 * The electrostatic update. The same currents as in an electromagnetic run move the charge at the nodes, and e follows
 * by Poisson's equation. Conduction is implicit, so that charge relaxes without ringing however long the step.
 */
final class StaticFields extends Fields {
    /** How many vectors it adds to the state. */
    static final int VECTORS = 4;

    private final Voltages voltages;
    private final SideCurrent conduction;
    private final Potentials potentials;
    private final PackedMatrix gradientTransposed;
    private final SharedMatrix reluctivity;

    /** For each held body, the field of 1 V on it and 0 V on every other node. */
    private final double[][] steps;

    /** For each held body, the voltage that e has. */
    private final double[] applied;

    private final double[] carried;
    private final double[] q;
    private final double[] e;
    private final double[] b;

    StaticFields(Start start) {
        super(start);
        Operators operators = start.operators();
        Layouts layouts = start.layouts();
        voltages = new Voltages(operators.forms(), start.scenario().electrodes());
        Losses losses = Losses.ohmic(operators.forms());
        conduction = losses.current(operators, layouts);
        potentials =
                new Potentials(operators, losses.addedTo(operators.permittivity(), timeStep), body -> false, layouts);
        e = start.electric(
                voltages,
                () -> losses.isEmpty()
                        ? potentials
                        : new Potentials(operators, operators.permittivity(), body -> false, layouts),
                () -> new VoltageSources(operators, layouts, voltages));
        b = start.magnetic();
        q = start.charges().map(whole -> nodes.of(whole).clone()).orElseGet(nodes::zeros);
        steps = IntStream.range(0, voltages.count())
                .mapToObj(i -> electricShare.of(voltages.unitStep(i, operators)))
                .toArray(double[][]::new);
        applied = IntStream.range(0, voltages.count())
                .mapToDouble(i -> voltages.at(i, 0))
                .toArray();
        gradientTransposed = new PackedMatrix(operators.gradientTransposed(), layouts.nodes(), layouts.electric());
        reluctivity = new SharedMatrix(operators.reluctivity(), layouts.magnetic(), layouts.magnetic());
        carried = new double[e.length];
    }

    @Override
    double[] ownElectric() {
        return e;
    }

    @Override
    double[] ownMagnetic() {
        return b;
    }

    /** q += Δt Gᵀ(i + [⋆σ]e) and −Gᵀ[⋆ε]e = q, both with the new e. */
    @Override
    public void advanceElectric(double time) {
        collector.multiply(currents.values(), carried);
        gradientTransposed.multiplyAdd(q, 1, carried, q);
        if (antennas.exist()) {
            carry(antennas.drive(time, timeStep));
        }
        raiseVoltages(time + timeStep);
        potentials.impose(e, q);
        if (conduction.exists()) {
            conduction.flow(timeStep, e);
            carry(conduction);
        }
    }

    private void carry(SideCurrent current) {
        current.addAt(q);
        current.addAt(deposits);
    }

    /** Adds to e the step in potential at the bodies' surfaces by which their voltages have risen. */
    private void raiseVoltages(double time) {
        for (int i = 0; i < applied.length; i++) {
            double now = voltages.at(i, time);
            if (now != applied[i]) {
                Vectors.addTo(e, now - applied[i], steps[i]);
                applied[i] = now;
            }
        }
    }

    @Override
    public void advanceMagnetic() {
        // B stays as it was given.
    }

    @Override
    public double magneticEnergy() {
        return dot(b, reluctivity.times(b)) / 2;
    }

    @Override
    public Optional<Balance> balance() {
        return Optional.empty();
    }

    @Override
    void addOwnTo(FieldState state) {
        state.add(nodes, q);
        state.add(electricShare, e);
        state.add(magneticShare, b);
        state.add(Layout.whole(applied.length, team.workers()).share(), applied);
    }
}
