package org.whitneypic.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.results.RunSummary;

/** What a run set out to do and what it has done, at the time when it was read. Immutable. */
public final class Summary {

    /** How far a run has come. */
    public enum Status {
        /** It goes on, or was killed before it could say otherwise. */
        RUNNING,
        /** It made all its steps. */
        FINISHED,
        /** It was asked to stop, and can be resumed. */
        STOPPED,
        /** It could not go on. */
        FAILED
    }

    private final RunSummary stored;

    Summary(RunSummary stored) {
        this.stored = stored;
    }

    /** {@return how far the run has come} */
    public Status status() {
        return switch (stored.outcome().status()) {
            case RUNNING -> Status.RUNNING;
            case FINISHED -> Status.FINISHED;
            case STOPPED -> Status.STOPPED;
            case FAILED -> Status.FAILED;
        };
    }

    /** {@return why it failed} */
    public Optional<String> failure() {
        return stored.outcome().message();
    }

    /** {@return the version of Whitney that made it} */
    public String version() {
        return stored.origin().version();
    }

    /** {@return the case's name} */
    public String caseName() {
        return stored.origin().caseName();
    }

    /** {@return the run configuration's name} */
    public String runName() {
        return stored.origin().runName();
    }

    /** {@return the formulas that replaced the values of the case's variables, by name} */
    public Map<String, String> overrides() {
        return stored.origin().overrides();
    }

    /** {@return the seed of its random numbers} */
    public long seed() {
        return stored.origin().seed();
    }

    /** {@return 2 for triangles, 3 for tetrahedra} In 2-D, energies, charges and weights are per metre of depth. */
    public int dimension() {
        return stored.setup().dimension();
    }

    /** {@return the names of the species, in the case's order} */
    public List<String> species() {
        return stored.setup().species().stream().map(Species::name).toList();
    }

    /** {@return the steps made} */
    public long steps() {
        return stored.outcome().steps();
    }

    /** {@return the steps asked for} */
    public long plannedSteps() {
        return stored.setup().plannedSteps();
    }

    /** {@return the step from which it was last resumed} */
    public OptionalLong resumedFrom() {
        return stored.resumedFrom();
    }

    /** {@return the time step, in s} */
    public double timeStep() {
        return stored.setup().timeStep();
    }

    /** {@return the Courant limit, in s; infinite on a mesh that carries no wave} */
    public double courantLimit() {
        return stored.setup().courantLimit();
    }

    /** {@return the threads of each rank} */
    public int threads() {
        return stored.setup().threads();
    }

    /** {@return how many times a particle was advanced} */
    public long particleSteps() {
        return stored.outcome().particleSteps();
    }

    /** {@return the wall time of the time loop, in s} */
    public double loopSeconds() {
        return stored.outcome().loopSeconds();
    }

    /** {@return the largest {@code gauss_residual} of the diagnostics, if they have one} */
    public OptionalDouble gaussResidual() {
        return stored.worst().gauss();
    }

    /** {@return the largest {@code energy_residual}; an electrostatic run has none} */
    public OptionalDouble energyResidual() {
        return stored.worst().energy();
    }
}
