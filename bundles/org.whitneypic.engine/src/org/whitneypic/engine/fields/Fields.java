package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Projection;
import org.whitneypic.engine.parallel.Workers;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Vec3;

/** The solved fields at a whole step n, and what advances them. */
public abstract sealed class Fields permits MaxwellFields, StaticFields {
    final Operators operators;
    final double timeStep;
    final CellCurrents currents;
    final PackedMatrix collector;
    final Antennas antennas;

    /** The charge that antennas and conduction have brought to each node. */
    private final double[] deposits;

    Fields(Start start) {
        operators = start.operators();
        timeStep = start.timeStep();
        currents = start.currents();
        collector = new PackedMatrix(operators.unknowns().electric().collector(), start.workers());
        antennas = new Antennas(operators, start.scenario().antennas());
        deposits = new double[operators.unknowns().nodes().count()];
    }

    /**
     * What fields start from.
     *
     * @param charges at the nodes at t = 0
     * @param currents where the particles leave theirs in each step
     */
    public record Start(
            Operators operators,
            Scenario scenario,
            double[] charges,
            CellCurrents currents,
            double timeStep,
            Workers workers) {
        /** The given E, and the gradient field that makes Gauss' law hold with the conductors' voltages. */
        double[] electric(Voltages voltages, Potentials potentials, VoltageSources sources) {
            double[] e = new Projection(operators.mesh(), scenario.initial().electric())
                    .voltages(operators.unknowns().electric());
            voltages.raise(e, 0);
            potentials.impose(e, charges);
            sources.lossless().hold(e, 0, new double[e.length], new double[e.length]);
            return e;
        }

        /** The given B, without its divergence. */
        double[] magnetic() {
            double[] b = new Projection(operators.mesh(), scenario.initial().magnetic())
                    .fluxes(operators.unknowns().magnetic());
            new MagneticGaussLaw(operators).impose(b, workers);
            return b;
        }
    }

    public static Fields of(Physics physics, Start start) {
        return switch (physics) {
            case ELECTROMAGNETIC -> new MaxwellFields(start);
            case ELECTROSTATIC -> new StaticFields(start);
        };
    }

    /** e at n, in V. It is not a copy, and is good until the next step. */
    public abstract double[] electric();

    /** b at n, in Wb. It is not a copy. */
    public abstract double[] magnetic();

    /** Takes e from n, which is at the given time, to n + 1, with the currents in between. */
    public abstract void advanceElectric(double time);

    /** Takes b to its next time level. */
    public abstract void advanceMagnetic();

    /** ½ e·[⋆ε]e, in J. */
    public final double electricEnergy() {
        return Vectors.dot(electric(), operators.permittivity().times(electric())) / 2;
    }

    /** In J. */
    public abstract double magneticEnergy();

    /**
     * The two sides of the last step's energy balance, in J.
     *
     * @param before the field energy a step ago
     * @param work what the fields did on all currents in that step, Δt ē·i
     */
    public record Balance(double before, double work) {}

    /** Empty if the scheme has no exact balance. */
    public abstract Optional<Balance> balance();

    /** The charge that antennas and conduction have left at each node where Gauss' law holds, in C. */
    public final double[] deposits() {
        return IntStream.range(0, deposits.length)
                .mapToDouble(node -> operators.bodies().obeysGauss(node) ? deposits[node] : 0)
                .toArray();
    }

    /** The current density of particles and antennas in the step that ended at the given time, cell by cell. */
    public final double[] currentDensity(double time) {
        double[] density = new double[3 * operators.mesh().cellCount()];
        for (int cell = 0; cell < operators.mesh().cellCount(); cell++) {
            Vec3 particles = currents.density(cell, timeStep);
            for (int axis = 0; axis < 3; axis++) {
                density[3 * cell + axis] = particles.get(axis);
            }
        }
        antennas.addDensities(Math.max(0, time - timeStep / 2), density);
        return density;
    }

    final void deposit(int unknown, double charge) {
        operators.gradient().addRowTo(deposits, unknown, charge);
    }

    /** Passes the state through an archive, in the order of the unknowns. */
    public void archive(Archive archive) throws IOException {
        archive.reals(deposits);
        currents.archive(archive);
    }
}
