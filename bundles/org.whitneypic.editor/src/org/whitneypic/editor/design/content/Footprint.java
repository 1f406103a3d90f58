package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.FacetGroup;

/** Where an element lies on the mesh, as the types and units of its settings tell. Lengths are in metres. */
public sealed interface Footprint {

    /** More points of one setting than this are not marked, since they would hide the mesh. */
    int MOST_SPOTS = 1000;

    /** A group of facets. */
    record Facets(String group) implements Footprint {}

    /** A group of cells. */
    record Cells(String group) implements Footprint {}

    /** All cells: what an element covers that may name a region and does not. */
    record Everywhere() implements Footprint {}

    /** A point. */
    record Spot(Vec3 point) implements Footprint {}

    /** A point with a radius. */
    record Disc(Vec3 centre, double radius) implements Footprint {}

    /** The places of an element itself. */
    static List<Footprint> of(EObject element, List<SourceDeclaration> types, Scope scope) {
        List<Setting> settings = Setting.of(element, types);
        Optional<ParameterValue> radius = settings.stream()
                .filter(each -> "radius".equals(each.declaration().name()))
                .findFirst()
                .flatMap(each -> each.value(scope));
        List<Footprint> places = new ArrayList<>();
        if (element instanceof FacetGroup group && group.getName() != null) {
            places.add(new Facets(group.getName()));
        }
        for (Setting setting : settings) {
            ParameterDeclaration declared = setting.declaration();
            if (declared.type() == ParameterType.FACET_GROUP) {
                places.add(new Facets(setting.text()));
            } else if (declared.type() == ParameterType.REGION) {
                places.add(
                        setting.text().isEmpty() && !declared.required()
                                ? new Everywhere()
                                : new Cells(setting.text()));
            } else if ("m".equals(declared.unit())) {
                setting.value(scope).ifPresent(value -> places.addAll(positions(value, radius)));
            }
        }
        return places;
    }

    private static List<Footprint> positions(ParameterValue value, Optional<ParameterValue> radius) {
        return switch (value) {
            case ParameterValue.Vector(Vec3 point) ->
                List.of(
                        radius.orElse(null) instanceof ParameterValue.Real(double size)
                                ? new Disc(point, size)
                                : new Spot(point));
            case ParameterValue.Rows(List<double[]> rows) ->
                rows.stream()
                        .limit(MOST_SPOTS)
                        .map(row -> Arrays.copyOf(row, 3))
                        .<Footprint>map(row -> new Spot(new Vec3(row[0], row[1], row[2])))
                        .toList();
            default -> List.of();
        };
    }
}
