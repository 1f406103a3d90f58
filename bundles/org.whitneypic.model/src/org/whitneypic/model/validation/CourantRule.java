package org.whitneypic.model.validation;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.whitneypic.io.Severity;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Physics;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.RunConfiguration;

/** An electromagnetic run's time step is within the Courant limit, past which its fields grow without bound. */
final class CourantRule implements Rule {

    /** Rounded down, so that the limit as shown is itself a valid step. */
    private static final MathContext SHOWN = new MathContext(3, RoundingMode.DOWN);

    @Override
    public void check(Inspection inspection) {
        List<RunConfiguration> runs = inspection.root().getRuns().stream()
                .filter(run -> run.getPhysics() == Physics.ELECTROMAGNETIC)
                .filter(run -> timeStep(inspection, run).isPresent())
                .toList();
        if (!runs.isEmpty() && inspection.hasSoundDevice()) {
            inspection.courantLimit().ifPresent(limit -> runs.forEach(run -> check(inspection, run, limit)));
        }
    }

    private static void check(Inspection inspection, RunConfiguration run, double limit) {
        timeStep(inspection, run).filter(step -> step > limit).ifPresent(step -> {
            String message = Subjects.of(run) + ": timeStep " + Figures.of(step)
                    + " s is above this mesh's Courant limit, " + Figures.of(limit, SHOWN)
                    + " s. Lower it, or leave it out.";
            inspection.report(new Finding(run, Literals.RUN_CONFIGURATION__TIME_STEP, Severity.ERROR, message));
        });
    }

    private static Optional<Double> timeStep(Inspection inspection, RunConfiguration run) {
        return inspection
                .value(run, Literals.RUN_CONFIGURATION__TIME_STEP, ParameterValue.Real.class)
                .map(ParameterValue.Real::value);
    }
}
