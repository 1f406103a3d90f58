package org.whitneypic.model.validation;

import java.util.BitSet;
import java.util.Optional;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.parameter.Range;
import org.whitneypic.model.pic.MeshDefinition;

/** At t = 0 a field's formula is finite and in range, on its element's region or group, or else on the whole mesh. */
final class FieldRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Setting setting : inspection.settings(ParameterType.FIELD)) {
            // The mesher checks the size, which is in the unit of the mesh.
            if (setting.element() instanceof MeshDefinition) {
                continue;
            }
            if (setting.value() instanceof ParameterValue.Field(BoundFormula field) && !field.isConstant()) {
                inspection.mesh().ifPresent(mesh -> check(inspection, setting, field, mesh));
            }
        }
    }

    private static void check(Inspection inspection, Setting setting, BoundFormula field, Mesh mesh) {
        Optional<Group> group = inspection.settingsOf(setting.owner()).stream()
                .flatMap(sibling -> inspection.group(sibling).stream())
                .findFirst();
        boolean facets = group.isPresent() && group.get().dimension() < mesh.dimension();
        int corners = facets ? mesh.dimension() : mesh.dimension() + 1;
        int count = field.dependsOnSpace() ? group.map(Group::size).orElse(mesh.cellCount()) : 1;
        var seen = new BitSet();
        for (int i = 0; i < count; i++) {
            int simplex = group.isPresent() ? group.get().member(i) : i;
            for (int corner = 0; corner < corners; corner++) {
                int vertex = facets ? mesh.facetVertex(simplex, corner) : mesh.cellVertex(simplex, corner);
                // Only centres are bounded: at a wall, a profile may pass its bound by round-off.
                if (!seen.get(vertex) && !holds(inspection, setting, field, mesh, mesh.position(vertex), Range.ANY)) {
                    return;
                }
                seen.set(vertex);
            }
            if (!holds(
                    inspection,
                    setting,
                    field,
                    mesh,
                    facets ? mesh.facetCentroid(simplex) : mesh.centroid(simplex),
                    setting.declaration().range())) {
                return;
            }
        }
    }

    private static boolean holds(
            Inspection inspection, Setting setting, BoundFormula field, Mesh mesh, Vec3 point, Range range) {
        double value = field.at(point.x(), point.y(), point.z(), 0);
        if (range.contains(value)) {
            return true;
        }
        String where = (field.dependsOnSpace() ? " at " + Points.text(point, mesh) : "")
                + (field.dependsOnTime() ? " when t = 0" : "");
        inspection.error(
                setting,
                Double.isFinite(value)
                        ? "it must be " + range.inWords() + ", but is " + Figures.of(value) + where
                                + ". Bound it with max(...) or min(...)."
                        : "it is " + (Double.isNaN(value) ? "not a number" : "infinite") + where
                                + ". Keep divisors from zero, and the arguments of roots and logarithms from"
                                + " negative values, as with max(...).");
        return false;
    }
}
