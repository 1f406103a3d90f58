package org.whitneypic.model.validation;

import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Probe;

/** Probes lie in the mesh. On triangles nothing varies in z, so any z will do. */
final class ProbeRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        if (!inspection.root().getProbes().isEmpty()) {
            inspection.mesh().ifPresent(mesh -> check(inspection, mesh));
        }
    }

    private static void check(Inspection inspection, Mesh mesh) {
        var locator = new Locator(mesh);
        double[] barycentric = new double[mesh.dimension() + 1];
        for (Probe probe : inspection.root().getProbes()) {
            inspection
                    .value(probe, Literals.PROBE__POSITION, ParameterValue.Vector.class)
                    .map(ParameterValue.Vector::value)
                    .filter(point -> locator.locate(point, barycentric) == Mesh.NONE)
                    .ifPresent(_ -> inspection.error(
                            probe,
                            Literals.PROBE__POSITION,
                            "it is outside the mesh, which lies between "
                                    + Points.text(mesh.bounds().min(), mesh)
                                    + " and " + Points.text(mesh.bounds().max(), mesh)
                                    + ". Move it inside; positions are in metres."));
        }
    }
}
