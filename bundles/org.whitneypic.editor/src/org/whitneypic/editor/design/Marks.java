package org.whitneypic.editor.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Caption;
import org.whitneypic.editor.design.content.Footprint;
import org.whitneypic.editor.design.content.Footprints;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;
import org.whitneypic.render.Highlight;

/** How a case's walls, regions, sources and probes are marked on its mesh: their shapes, colours and labels. */
record Marks(CaseSession session, Mesh mesh) {

    /** Colours that the first species, whose sources have their own, do not take. */
    private static final int PROBES = 2;

    private static final int PICKED = 1;
    private static final int WALLS = 4;
    private static final int REGIONS = 5;

    /** A group that has no boundary yet. */
    static Highlight bare(Group group) {
        return new Highlight(new Highlight.Members(group), WALLS, group.name(), true);
    }

    /** The facets that a click would pick. */
    static Highlight picked(Group group) {
        return new Highlight(new Highlight.Members(group), PICKED, "", true);
    }

    /** The marks of all elements. Those that are meant are strong, and have labels. */
    List<Highlight> of(Footprints footprints, Set<EObject> meant) {
        List<Highlight> highlights = new ArrayList<>();
        Set<EObject> labelled = new HashSet<>();
        for (Footprints.Entry entry : footprints.entries()) {
            EObject element = entry.element();
            boolean strong = meant.contains(element);
            if (strong || !(entry.place() instanceof Footprint.Everywhere)) {
                shape(entry.place())
                        .ifPresent(shape -> highlights.add(new Highlight(
                                shape,
                                colour(entry),
                                strong && (labelled.add(element) || shape instanceof Highlight.Members)
                                        ? label(entry)
                                        : "",
                                strong)));
            }
        }
        return highlights;
    }

    private Optional<Highlight.Shape> shape(Footprint place) {
        return switch (place) {
            case Footprint.Facets(String name) -> mesh.facetGroup(name).map(Highlight.Members::new);
            case Footprint.Cells(String name) -> mesh.cellGroup(name).map(Highlight.Members::new);
            case Footprint.Spot(Vec3 point) -> Optional.of(new Highlight.Points(List.of(point)));
            case Footprint.Disc(Vec3 centre, double radius) -> Optional.of(new Highlight.Disc(centre, radius));
            case Footprint.Everywhere _ -> Optional.of(new Highlight.Everything());
        };
    }

    private int colour(Footprints.Entry entry) {
        if (entry.element().eContainer() instanceof Species species) {
            return session.root().getSpecies().indexOf(species);
        }
        return switch (entry.place()) {
            case Footprint.Facets _ -> WALLS;
            case Footprint.Spot _ -> PROBES;
            default -> REGIONS;
        };
    }

    private String label(Footprints.Entry entry) {
        EObject element = entry.element();
        if (element instanceof Source) {
            return Caption.of(element.eContainer(), session).name();
        }
        return entry.place() instanceof Footprint.Facets(String group)
                ? group
                : Caption.of(element, session).name();
    }
}
