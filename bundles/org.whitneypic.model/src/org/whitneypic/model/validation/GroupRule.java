package org.whitneypic.model.validation;

import java.util.List;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.MeshDefinition;

/** Groups and regions are the mesh's own. */
final class GroupRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Setting setting : inspection.settings()) {
            ParameterType type = setting.declaration().type();
            if ((type == ParameterType.FACET_GROUP || type == ParameterType.REGION)
                    && inspection.group(setting).isEmpty()) {
                inspection
                        .mesh()
                        .ifPresent(mesh -> inspection.error(
                                setting,
                                explain(
                                        inspection.root().getMesh(),
                                        mesh,
                                        setting.text(),
                                        type == ParameterType.REGION)));
            }
        }
    }

    private static String explain(MeshDefinition definition, Mesh mesh, String name, boolean region) {
        if (!region && definition.getFacetGroups().stream().anyMatch(group -> name.equals(group.getName()))) {
            return "the facetGroup of this name has no facets. Mend that first.";
        }
        int dimension = region ? mesh.dimension() : mesh.dimension() - 1;
        List<String> names = mesh.groups().stream()
                .filter(group -> group.dimension() == dimension)
                .map(Group::name)
                .toList();
        String cause = "the mesh has no such " + (region ? "region" : "group");
        if ((region ? mesh.facetGroup(name) : mesh.cellGroup(name)).isPresent()) {
            cause += region ? " (that name is of facets, not of cells)" : " (that name is of cells, not of facets)";
        }
        return cause + ". " + Suggestions.remedy(name, names) + (names.isEmpty() ? howToName(definition, region) : "");
    }

    private static String howToName(MeshDefinition definition, boolean region) {
        if (definition instanceof Geometry) {
            return region ? " Give a shape name=\"...\"." : " Give a shape sides=\"...\".";
        }
        return " Name one in the mesher, where Gmsh calls it a physical group"
                + (region ? "." : ", or add a facetGroup to the mesh.");
    }
}
