package org.whitneypic.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.SnapshotFormat;

/** Refuses, by name, each part of the case format that this version can read and save but cannot run. */
final class NotBuiltRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        inspection.root().getRuns().forEach(each -> check(inspection, each));
    }

    private static void check(Inspection inspection, RunConfiguration run) {
        if (run.getFormats() != null && run.getFormats().formats().contains(SnapshotFormat.OPENPMD)) {
            refuse(inspection, run, Literals.RUN_CONFIGURATION__FORMATS, "openpmd snapshots", "Use vtk or csv.");
        }
        EAttribute checkpoints = Literals.RUN_CONFIGURATION__CHECKPOINT_EVERY;
        inspection
                .value(run, checkpoints, ParameterValue.Whole.class)
                .filter(every -> every.value() > 0)
                .ifPresent(_ -> refuse(inspection, run, checkpoints, "checkpoints", "Leave it out."));
    }

    private static void refuse(
            Inspection inspection, EObject element, EAttribute attribute, String what, String remedy) {
        inspection.error(element, attribute, "this version of Whitney does not support " + what + ". " + remedy);
    }
}
