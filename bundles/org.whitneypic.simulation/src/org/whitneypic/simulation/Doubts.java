package org.whitneypic.simulation;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Physics;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.simulation.loading.Survey;
import org.whitneypic.simulation.table.TableField;

/** Warns of what would let a valid case run, but give wrong results or take needlessly long. */
final class Doubts {

    /** Leap-frog amplifies an oscillation whose phase advances by more than this in a step. */
    private static final double UNSTABLE_PHASE = 2;

    /** Charges that cancel to this share are meant to cancel. */
    private static final double NEUTRAL = 1e-4;

    /** Rounded down, so that a step as shown is itself short enough. */
    private static final MathContext ADVISED = new MathContext(2, RoundingMode.DOWN);

    private final Draft draft;
    private final Estimates estimates;
    private final Case root;
    private final Mesh mesh;

    Doubts(Draft draft) {
        this.draft = draft;
        estimates = draft.estimates();
        root = draft.file().root();
        mesh = estimates.mesh();
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        sliver().ifPresent(findings::add);
        for (int i = 0; i < draft.tables().size(); i++) {
            reach(root.getAppliedTables().get(i), draft.tables().get(i)).ifPresent(findings::add);
        }
        draft.surveys().forEach(survey -> debyeLength(survey).ifPresent(findings::add));
        netCharge().ifPresent(findings::add);
        phase(
                        Hazard.PLASMA_PHASE,
                        estimates.plasmaPhase(),
                        "the plasma frequency times the time step, ωp Δt,",
                        estimates.plasmaPhase() > UNSTABLE_PHASE
                                ? "plasma oscillations grow without bound"
                                : "plasma oscillations are poorly resolved")
                .ifPresent(findings::add);
        phase(
                        Hazard.CYCLOTRON_PHASE,
                        estimates.cyclotronPhase(),
                        "the cyclotron frequency times the time step, ωc Δt,",
                        "particles gyrate too slowly and too widely where the magnetic field is strongest")
                .ifPresent(findings::add);
        return findings;
    }

    private Optional<Finding> phase(Hazard hazard, double phase, String name, String effect) {
        if (!hazard.arisesAt(phase)) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                draft.run(),
                Literals.RUN_CONFIGURATION__TIME_STEP,
                name + " is " + rough(phase) + ", so " + effect + ". A timeStep of "
                        + Figures.of(estimates.timeStep() * hazard.threshold() / phase, ADVISED) + " s keeps it within "
                        + rough(hazard.threshold()) + "."));
    }

    private static Optional<Finding> debyeLength(Survey survey) {
        return survey.debyeLengthPerCell().stream()
                .filter(Hazard.DEBYE_LENGTH::arisesAt)
                .mapToObj(share -> Finding.warning(
                        survey.element(),
                        null,
                        "the Debye length is only " + rough(share) + " of a cell, so the mesh may heat this plasma."
                                + " Watch its kinetic energy, or refine the cells to "
                                + Figures.of(share * survey.cellSize() / Hazard.DEBYE_LENGTH.threshold(), ADVISED)
                                + " m."))
                .findFirst();
    }

    private Optional<Finding> sliver() {
        if (draft.run().getPhysics() == Physics.ELECTROSTATIC && draft.run().getTimeStep() != null) {
            return Optional.empty();
        }
        return Sliver.at(mesh, draft.discretization().limitingCell())
                .map(sliver -> Finding.warning(
                        root.getMesh(),
                        null,
                        "a sliver at " + place(mesh.centroid(sliver.cell())) + " sets the time step. It is "
                                + rough(sliver.length()) + " m long and only " + rough(sliver.thickness())
                                + " m thick, which costs up to " + rough(sliver.cost())
                                + " times the steps that most cells need. Mend the geometry there, or let the mesher"
                                + " optimize the mesh."));
    }

    private Optional<Finding> netCharge() {
        double[] charges = draft.sources().charges();
        double net = Arrays.stream(charges).sum();
        if (!draft.closed()
                || root.isNeutralize()
                || Math.abs(net)
                        <= NEUTRAL * Arrays.stream(charges).map(Math::abs).sum()) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                root,
                Literals.CASE__NEUTRALIZE,
                "the particles have a net charge of " + rough(net) + (mesh.dimension() == 2 ? " C/m" : " C")
                        + " in a closed box, with no conductor or open boundary for its field to end on, so a uniform"
                        + " background cancels it. Add the opposite charges, or set neutralize=\"true\"."));
    }

    private Optional<Finding> reach(AppliedTable element, TableField table) {
        int[] outside = IntStream.range(0, mesh.vertexCount())
                .filter(vertex -> !table.covers(mesh.position(vertex)))
                .toArray();
        return Arrays.stream(outside)
                .mapToObj(vertex -> Finding.warning(
                        element,
                        null,
                        outside.length + " of the mesh's " + mesh.vertexCount()
                                + " vertices lie outside its grid, as at "
                                + place(mesh.position(vertex)) + ", and its field is 0 there. Check its unit, origin"
                                + " and axis, or export a larger grid."))
                .findFirst();
    }

    private String place(Vec3 point) {
        return point.describe(mesh.dimension()) + " m";
    }

    private static String rough(double number) {
        return Figures.of(number, Estimates.ROUGH);
    }
}
