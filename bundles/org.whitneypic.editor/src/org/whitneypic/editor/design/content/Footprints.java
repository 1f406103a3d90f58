package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.Source;
import org.whitneypic.render.Pick;

/** Where all the elements of a case lie on its mesh, and so what a click there means. */
public final class Footprints {

    /** One place of an element. */
    public record Entry(EObject element, Footprint place) {}

    private final Case root;
    private final List<SourceDeclaration> types;
    private final List<Entry> entries = new ArrayList<>();

    public Footprints(Case root, List<SourceDeclaration> types) {
        this.root = root;
        this.types = types;
        Scope scope = Cases.scope(root, Map.of());
        root.eAllContents()
                .forEachRemaining(element ->
                        Footprint.of(element, types, scope).forEach(place -> entries.add(new Entry(element, place))));
    }

    /** All places, in the order of the case. */
    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    /** The elements to pick out for selected nodes: those within them, and the sources whose particles they follow. */
    public Set<EObject> meantBy(List<Object> nodes) {
        Set<EObject> meant = new HashSet<>();
        nodes.forEach(node -> gather(node, meant));
        return meant;
    }

    private void gather(Object node, Set<EObject> meant) {
        if (node instanceof EObject element) {
            if (!meant.add(element)) {
                return;
            }
            for (Setting setting : Setting.of(element, types)) {
                if (setting.declaration().type() == ParameterType.SPECIES) {
                    root.getSpecies().stream()
                            .filter(species -> setting.text().equals(species.getName()))
                            .forEach(species -> gather(species, meant));
                }
            }
        }
        Nodes.children(root, node).forEach(child -> gather(child, meant));
    }

    /** The elements at a click: points first, nearest first, then walls, discs and regions. */
    public List<EObject> at(Pick pick) {
        return entries.stream()
                .filter(entry -> Double.isFinite(rank(entry.place, pick)))
                .sorted(Comparator.comparingDouble(entry -> rank(entry.place, pick)))
                .map(Entry::element)
                .distinct()
                .toList();
    }

    /** The group of facets at a click, if there is one and nothing there says what its facets do. */
    public Optional<Group> bareGroup(Pick pick) {
        boolean taken = entries.stream()
                .anyMatch(entry -> !(entry.element instanceof Source || entry.element instanceof FacetGroup)
                                && rank(entry.place, pick) <= 2
                        || rank(entry.place, pick) <= 1);
        return pick.mesh().groups().stream()
                .filter(group -> !taken && group.dimension() < pick.mesh().dimension() && group.contains(pick.facet()))
                .min(Comparator.comparingInt(Group::size));
    }

    private static double rank(Footprint place, Pick pick) {
        double round = pick.mesh().dimension() == 2 ? 3 : 1; // A ball always has a wall behind it.
        double missed = Double.POSITIVE_INFINITY;
        return switch (place) {
            case Footprint.Spot(Vec3 point) -> pick.miss(point) <= 1 ? pick.miss(point) : missed;
            case Footprint.Facets(String name) ->
                pick.mesh()
                                .facetGroup(name)
                                .filter(group -> group.contains(pick.facet()))
                                .isPresent()
                        ? 2
                        : missed;
            case Footprint.Disc(Vec3 centre, double radius) ->
                pick.distance(centre) <= radius || pick.miss(centre) <= 1 ? round : missed;
            case Footprint.Cells(String name) ->
                pick.mesh()
                                .cellGroup(name)
                                .filter(group -> group.contains(pick.cell()))
                                .isPresent()
                        ? 4
                        : missed;
            case Footprint.Everywhere _ -> pick.cell() == Mesh.NONE ? missed : 5;
        };
    }
}
