package org.whitneypic.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.FieldCondition;
import org.whitneypic.model.pic.Physics;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Pusher;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.SnapshotFormat;

/** Refuses, by name, each part of the case format that this version can read and save but cannot run. */
final class NotBuiltRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        Case root = inspection.root();
        inspection
                .mesh()
                .filter(mesh -> mesh.dimension() == 3)
                .ifPresent(_ -> refuse(inspection, root.getMesh(), null, "runs on tetrahedra", "Use a triangle mesh."));
        root.getMaterials().forEach(each -> refuse(inspection, each, null, "materials", "Remove it to run in vacuum."));
        root.getPeriodics().forEach(each -> refuse(inspection, each, null, "periodic boundaries", "Remove it."));
        root.getCurrents().forEach(each -> refuse(inspection, each, null, "prescribed currents", "Remove it."));
        root.getBoundaries().forEach(each -> check(inspection, each));
        root.getRuns().forEach(each -> check(inspection, each));
    }

    private static void check(Inspection inspection, Boundary boundary) {
        if (boundary.getField() != FieldCondition.CONDUCTOR) {
            String what = boundary.getField().getLiteral() + " boundaries";
            refuse(inspection, boundary, Literals.BOUNDARY__FIELD, what, "Use conductor.");
        }
        if (boundary.getVoltage() != null) {
            refuse(inspection, boundary, Literals.BOUNDARY__VOLTAGE, "voltages", "Leave it out.");
        }
        Optional<Group> group = inspection.facetGroup(boundary.getGroup());
        Optional<Mesh> mesh = inspection.mesh();
        if (group.isPresent()
                && mesh.isPresent()
                && group.get().members().anyMatch(facet -> mesh.get().facetCell(facet, 1) != Mesh.NONE)) {
            String remedy = "Name a group that lies wholly on the outside.";
            refuse(inspection, boundary, Literals.BOUNDARY__GROUP, "boundaries inside the mesh", remedy);
        }
    }

    private static void check(Inspection inspection, RunConfiguration run) {
        if (run.getPhysics() == Physics.ELECTROSTATIC) {
            refuse(inspection, run, Literals.RUN_CONFIGURATION__PHYSICS, "electrostatic runs", "Use electromagnetic.");
        }
        if (run.getPusher() == Pusher.HIGUERA_CARY) {
            refuse(inspection, run, Literals.RUN_CONFIGURATION__PUSHER, "this pusher", "Use boris or classical.");
        }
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
            Inspection inspection, EObject element, @Nullable EAttribute attribute, String what, String remedy) {
        inspection.error(element, attribute, "this version of Whitney does not support " + what + ". " + remedy);
    }
}
