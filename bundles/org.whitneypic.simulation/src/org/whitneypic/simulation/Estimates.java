package org.whitneypic.simulation;

import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.simulation.loading.Survey;

/**
 * The size of a run, and how well it resolves its physics at t = 0.
 *
 * @param mesh in metres
 * @param courantLimit in s
 * @param timeStep in s
 * @param particles the simulated ones
 * @param plasmaPhase ωp Δt, with the peak densities of all mobile species added up
 * @param cyclotronPhase ωc Δt, of the lightest mobile charges in the strongest applied and initial magnetic field
 * @param debyeLengthPerCell the least among the sources of warm, mobile charges, if there are any
 * @param bytesNeeded about how much memory the run takes, with a snapshot if it writes any
 */
public record Estimates(
        Mesh mesh,
        double courantLimit,
        double timeStep,
        long steps,
        long particles,
        double plasmaPhase,
        double cyclotronPhase,
        OptionalDouble debyeLengthPerCell,
        long bytesNeeded) {

    /** The digits that an estimate is shown with. */
    static final MathContext ROUGH = new MathContext(3);

    private static final MathContext PRECISE = new MathContext(5);

    /** The applied field is looked at so many times, from the start of the run to its end. */
    private static final int MOMENTS = 8;

    static Estimates of(
            Mesh mesh, Scenario scenario, TimeStep step, Schedule schedule, Footprint footprint, List<Survey> surveys) {
        double timeStep = step.seconds();
        long steps = schedule.steps();
        double frequency = Math.sqrt(
                surveys.stream().mapToDouble(Survey::plasmaFrequencySquared).sum());
        return new Estimates(
                mesh,
                step.courantLimit(),
                timeStep,
                steps,
                footprint.particles(),
                frequency * timeStep,
                cyclotronFrequency(mesh, scenario, surveys, steps * timeStep) * timeStep,
                surveys.stream()
                        .flatMapToDouble(each -> each.debyeLengthPerCell().stream())
                        .min(),
                footprint.bytes());
    }

    private static double cyclotronFrequency(Mesh mesh, Scenario scenario, List<Survey> surveys, double duration) {
        double chargePerMass = surveys.stream()
                .map(Survey::species)
                .filter(Species::mobile)
                .mapToDouble(species -> Math.abs(species.charge()) / species.mass())
                .reduce(0, Math::max);
        double strongest = 0;
        for (int vertex = 0; chargePerMass > 0 && vertex < mesh.vertexCount(); vertex++) {
            Vec3 point = mesh.position(vertex);
            Vec3 initial = scenario.initial().magnetic().at(point, 0);
            for (int moment = 0; moment < MOMENTS; moment++) {
                Vec3 applied = scenario.applied().magnetic().at(point, duration * moment / (MOMENTS - 1));
                double strength = applied.plus(initial).norm();
                strongest = Double.isFinite(strength) ? Math.max(strongest, strength) : strongest;
            }
        }
        return chargePerMass * strongest;
    }

    /** A table for people, one estimate on each line. */
    public List<String> lines() {
        String cells = mesh.cellCount() + (mesh.dimension() == 2 ? " triangles, " : " tetrahedra, ");
        String share = Double.isFinite(courantLimit)
                ? " (" + Figures.of(timeStep / courantLimit, ROUGH) + " of the limit)"
                : "";
        String debye = debyeLengthPerCell.isPresent()
                ? Figures.of(debyeLengthPerCell.getAsDouble(), ROUGH)
                : "none (no warm plasma)";
        return List.of(
                line("Mesh", cells + mesh.edgeCount() + " edges, " + mesh.vertexCount() + " vertices"),
                line(
                        "Courant limit",
                        Double.isFinite(courantLimit) ? Figures.of(courantLimit, PRECISE) + " s" : "none"),
                line("Time step", Figures.of(timeStep, PRECISE) + " s" + share),
                line("Steps", steps + ", to t = " + Figures.of(steps * timeStep, PRECISE) + " s"),
                line("Particles", Long.toString(particles)),
                line("ωp Δt", Figures.of(plasmaPhase, ROUGH)),
                line("ωc Δt", Figures.of(cyclotronPhase, ROUGH)),
                line("Debye length per cell", debye),
                line("Memory needed", Memory.text(bytesNeeded) + " of " + Memory.text(Memory.available())));
    }

    private static String line(String label, String value) {
        return String.format(Locale.ROOT, "%-22s %s", label, value);
    }
}
