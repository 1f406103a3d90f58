package org.whitneypic.engine.fields;

import java.util.Arrays;
import java.util.Optional;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.SharedMatrix;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.forms.CellCurrents;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.forms.Unknowns;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.setup.Physics;

/** A rank's share of the solved fields at a whole step n, and what advances them. All ranks call it together. */
public abstract sealed class Fields permits MaxwellFields, StaticFields {
    final Team team;
    final Share nodes;
    final Share electricShare;
    final Share magneticShare;
    final double timeStep;
    final CellCurrents currents;
    final PackedMatrix collector;
    final SharedMatrix permittivity;
    final Antennas antennas;

    /** The charge that antennas and conduction have brought to each node. */
    final double[] deposits;

    private final Forms forms;
    private final Share cellForms;
    private final CellView electricView;
    private final CellView magneticView;
    private final Interpolation interpolation;

    private double[] electric = {};
    private double[] magnetic = {};

    Fields(Start start) {
        Layouts layouts = start.layouts();
        forms = start.operators().forms();
        team = layouts.team();
        nodes = layouts.nodes().share();
        electricShare = layouts.electric().share();
        magneticShare = layouts.magnetic().share();
        timeStep = start.timeStep();
        Partition partition = layouts.partition();
        currents = new CellCurrents(forms.mesh(), partition.firstCell(team.rank()), partition.endCell(team.rank()));
        Layout carried = layouts.cells(Simplex.ELECTRIC_FORMS);
        cellForms = carried.share();
        Unknowns unknowns = forms.unknowns();
        collector = new PackedMatrix(unknowns.electric().collector(), layouts.electric(), carried);
        permittivity = new SharedMatrix(start.operators().permittivity(), layouts.electric(), layouts.electric());
        antennas = new Antennas(start.operators(), layouts, start.scenario().antennas());
        deposits = nodes.zeros();
        electricView = new CellView(unknowns.electric(), layouts.electric(), partition);
        magneticView = new CellView(unknowns.magnetic(), layouts.magnetic(), partition);
        interpolation = new Interpolation(
                forms.basis().simplex(),
                forms.basis().gradients(),
                new Unknowns(
                        unknowns.nodes(), electricView.numbering(), unknowns.edgeCount(), magneticView.numbering()));
    }

    /** The fields at t = 0, or fields of zero if the start has no charges. */
    public static Fields of(Physics physics, Start start) {
        Fields fields = switch (physics) {
            case ELECTROMAGNETIC -> new MaxwellFields(start);
            case ELECTROSTATIC -> new StaticFields(start);
        };
        fields.renewHalos();
        return fields;
    }

    /** Where the particles leave their currents in each step. */
    public final CellCurrents currents() {
        return currents;
    }

    /** The fields in this rank's cells, from {@link #electric()} and {@link #magnetic()}. */
    public final Interpolation interpolation() {
        return interpolation;
    }

    /** e at n as this rank's cells see it, in V. It is not a copy, and is good until the next step. */
    public final double[] electric() {
        return electric;
    }

    /** Likewise b at n, in Wb. */
    public final double[] magnetic() {
        return magnetic;
    }

    /** This rank's share of e at n. */
    abstract double[] ownElectric();

    /** This rank's share of b at n. */
    abstract double[] ownMagnetic();

    /** Takes e from n, which is at the given time, to n + 1, with the currents in between. */
    public abstract void advanceElectric(double time);

    /** Takes b to its next time level. */
    public abstract void advanceMagnetic();

    /** Lets this rank's cells see the new e and b, also where other ranks hold them. */
    public final void renewHalos() {
        electric = electricView.of(ownElectric());
        magnetic = magneticView.of(ownMagnetic());
    }

    /** The inner product of two whole vectors, given each rank's share. */
    final double dot(double[] a, double[] b) {
        return team.sum(Vectors.dot(a, b));
    }

    /** ½ e·[⋆ε]e, in J. */
    public final double electricEnergy() {
        return dot(ownElectric(), permittivity.times(ownElectric())) / 2;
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

    /**
     * The fields on the whole mesh.
     *
     * @param deposits the charge that antennas and conduction have left at each node where Gauss' law holds, in C
     * @param currentDensity that of particles and antennas in the last step, cell by cell
     */
    public record Whole(double[] electric, double[] magnetic, double[] deposits, double[] currentDensity) {}

    /** Gathers the fields of the given time, which the leader alone gets. */
    public final Optional<Whole> atLeader(double time) {
        double[] e = electricShare.atLeader(ownElectric());
        double[] b = magneticShare.atLeader(ownMagnetic());
        double[] left = nodes.atLeader(deposits).clone();
        double[] carried = cellForms.atLeader(currents.values());
        if (!team.leads()) {
            return Optional.empty();
        }
        Arrays.setAll(left, node -> forms.bodies().obeysGauss(node) ? left[node] : 0);
        double[] density = CellCurrents.densities(forms.mesh(), carried, timeStep);
        antennas.addDensities(Math.max(0, time - timeStep / 2), density);
        return Optional.of(new Whole(e, b, left, density));
    }

    /** What a step changes, in the order that checkpoints have. */
    public final FieldState state() {
        var state = new FieldState();
        state.add(nodes, deposits);
        state.add(cellForms, currents.values());
        addOwnTo(state);
        return state;
    }

    abstract void addOwnTo(FieldState state);
}
