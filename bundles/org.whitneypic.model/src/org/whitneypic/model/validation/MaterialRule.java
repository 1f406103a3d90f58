package org.whitneypic.model.validation;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Material;
import org.whitneypic.model.pic.MaterialEffect;
import org.whitneypic.model.pic.PicPackage.Literals;

/** No region has two materials, materials that share a cell agree, and each column of absorbed charge has one owner. */
final class MaterialRule implements Rule {

    private static final List<EAttribute> PROPERTIES = List.of(
            Literals.MATERIAL__PERMITTIVITY, Literals.MATERIAL__PERMEABILITY,
            Literals.MATERIAL__CONDUCTIVITY, Literals.MATERIAL__PARTICLES);

    /** Far beyond any substance, and near enough to 1 that the Courant limit neither vanishes nor overflows. */
    private static final double FARTHEST = 1e30;

    @Override
    public void check(Inspection inspection) {
        Map<String, Material> byRegion = new LinkedHashMap<>();
        for (Material material : inspection.root().getMaterials()) {
            checkSize(inspection, material, Literals.MATERIAL__PERMITTIVITY);
            checkSize(inspection, material, Literals.MATERIAL__PERMEABILITY);
            Material first = material.getRegion() == null ? null : byRegion.putIfAbsent(material.getRegion(), material);
            if (first != null) {
                inspection.error(
                        material,
                        Literals.MATERIAL__REGION,
                        "the material in line " + inspection.line(first) + " names this region too. Keep one.");
            }
        }
        for (Boundary boundary : inspection.root().getBoundaries()) {
            Material namesake = byRegion.get(boundary.getGroup());
            if (namesake != null && namesake.getParticles() == MaterialEffect.ABSORB) {
                inspection.error(
                        namesake,
                        Literals.MATERIAL__REGION,
                        "it absorbs particles, and " + inspection.mention(boundary) + " has the same name, so their"
                                + " charges would share a column of the results. Rename one group in the mesh.");
            }
        }
        if (byRegion.size() > 1) {
            inspection.mesh().ifPresent(mesh -> checkOverlaps(inspection, byRegion.values(), mesh));
        }
    }

    private static void checkSize(Inspection inspection, Material material, EAttribute property) {
        inspection
                .value(material, property, ParameterValue.Real.class)
                .filter(real -> real.value() > FARTHEST || real.value() < 1 / FARTHEST)
                .ifPresent(_ -> inspection.error(
                        material, property, "it is too far from 1 to compute with. Keep it between 1e-30 and 1e30."));
    }

    private static void checkOverlaps(Inspection inspection, Collection<Material> materials, Mesh mesh) {
        var owners = new Material[mesh.cellCount()];
        for (Material material : materials) {
            Set<Material> met = new HashSet<>();
            mesh.cellGroup(material.getRegion()).stream()
                    .flatMapToInt(Group::members)
                    .forEach(cell -> {
                        if (owners[cell] == null) {
                            owners[cell] = material;
                        } else if (met.add(owners[cell])) {
                            compare(inspection, material, owners[cell], Points.text(mesh.centroid(cell), mesh));
                        }
                    });
        }
    }

    private static void compare(Inspection inspection, Material material, Material other, String place) {
        List<String> differences = PROPERTIES.stream()
                .filter(property -> inspection.differ(material, other, property))
                .map(EAttribute::getName)
                .toList();
        if (!differences.isEmpty()) {
            inspection.error(
                    material,
                    Literals.MATERIAL__REGION,
                    "it overlaps " + inspection.mention(other) + " at " + place + ", but differs from it in "
                            + String.join(" and ", differences)
                            + ". Give both the same values, or use regions that do not overlap.");
        }
    }
}
