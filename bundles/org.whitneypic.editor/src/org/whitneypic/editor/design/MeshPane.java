package org.whitneypic.editor.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Addition;
import org.whitneypic.editor.design.content.Caption;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Folder;
import org.whitneypic.editor.design.content.Footprint;
import org.whitneypic.editor.design.content.Footprints;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.editor.design.form.Icons;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;
import org.whitneypic.render.Highlight;
import org.whitneypic.render.Pick;
import org.whitneypic.render.Scene;
import org.whitneypic.ui.CameraBar;
import org.whitneypic.ui.CameraMenu;
import org.whitneypic.ui.Latest;
import org.whitneypic.ui.MeshCanvas;

/** The mesh, with the case's walls, regions, sources and probes on it. A click selects what is there. */
final class MeshPane {

    /** Colours that the first species, whose sources have their own, do not take. */
    private static final int PROBES = 2;

    private static final int WALLS = 4;
    private static final int REGIONS = 5;

    /** A mesh in its file's units, and their size in metres. */
    private record Unscaled(Mesh mesh, double metresPerUnit) {}

    private final CaseSession session;
    private final MeshCanvas canvas;
    private final Latest<Unscaled, Mesh> scaling;
    private final Button offer;
    private Optional<Unscaled> unscaled = Optional.empty();
    private Optional<Mesh> mesh = Optional.empty();
    private Optional<Scene> shown = Optional.empty();
    private Optional<Group> bare = Optional.empty();

    MeshPane(Composite parent, CaseSession session) {
        this.session = session;
        canvas = new MeshCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(canvas);
        new CameraBar(parent, canvas).moveAbove(canvas);
        CameraMenu.install(canvas);
        canvas.addPickListener(this::picked);
        canvas.addHoverListener(
                pick -> canvas.setToolTipText(pick.flatMap(this::nameAt).orElse(null)));
        offer = new Button(parent, SWT.PUSH);
        offer.setImage(new LocalResourceManager(JFaceResources.getResources(), offer).create(Icons.named("add")));
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .exclude(true)
                .applyTo(offer);
        offer.setVisible(false);
        offer.addListener(
                SWT.Selection,
                _ -> bare.ifPresent(group -> new Edits(session).add(Addition.boundary(session.root(), group.name()))));
        scaling = new Latest<>(canvas, "Scaling the mesh", each -> each.mesh.scaled(each.metresPerUnit), scaled -> {
            mesh = unscaled.map(_ -> scaled);
            refresh();
        });
    }

    /** Takes back the offer to add a boundary, which holds only until something else happens. */
    void withdrawOffer() {
        offer(Optional.empty());
    }

    void refresh() {
        MeshDefinition definition = session.root().getMesh();
        Optional<Unscaled> wanted = definition == null
                ? Optional.empty()
                : session.review().mesh().map(loaded -> new Unscaled(loaded.mesh(), definition.metresPerUnit()));
        if (!wanted.equals(unscaled)) {
            unscaled = wanted;
            wanted.ifPresent(scaling::submit);
        }
        if (wanted.isEmpty()) {
            mesh = Optional.empty();
        }
        Optional<Scene> scene = mesh.map(known -> Scene.of(known).withHighlights(highlights(known)));
        if (scene.isEmpty()) {
            canvas.showMessage(
                    definition == null
                            ? "The case has no mesh yet. Add one under Mesh."
                            : Nodes.findings(session, definition).stream()
                                    .map(Wording::cause)
                                    .map("No mesh to show. "::concat)
                                    .findFirst()
                                    .orElse("Reading the mesh…"));
        } else if (!scene.equals(shown)) {
            canvas.show(scene.get());
        }
        shown = scene;
    }

    private List<Highlight> highlights(Mesh known) {
        var footprints = new Footprints(session.root(), session.sourceTypes());
        Set<EObject> meant = bare.isPresent() ? Set.of() : footprints.meantBy(Nodes.selected(session));
        List<Highlight> highlights = new ArrayList<>();
        Set<EObject> labelled = new HashSet<>();
        for (Footprints.Entry entry : footprints.entries()) {
            EObject element = entry.element();
            boolean strong = meant.contains(element);
            if (strong || !(entry.place() instanceof Footprint.Everywhere)) {
                shape(entry.place(), known)
                        .ifPresent(shape -> highlights.add(new Highlight(
                                shape,
                                colour(entry),
                                strong && (labelled.add(element) || shape instanceof Highlight.Members)
                                        ? label(entry)
                                        : "",
                                strong)));
            }
        }
        bare.ifPresent(group -> highlights.add(new Highlight(new Highlight.Members(group), WALLS, group.name(), true)));
        return highlights;
    }

    private static Optional<Highlight.Shape> shape(Footprint place, Mesh known) {
        return switch (place) {
            case Footprint.Facets(String name) -> known.facetGroup(name).map(Highlight.Members::new);
            case Footprint.Cells(String name) -> known.cellGroup(name).map(Highlight.Members::new);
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

    private Optional<String> nameAt(Pick pick) {
        return pick.mesh().groups().stream()
                .filter(group ->
                        group.contains(group.dimension() < pick.mesh().dimension() ? pick.facet() : pick.cell()))
                .findFirst()
                .map(group -> group.name().replace("&", "&&"));
    }

    /** Selects what is at a click. Where several things are, each further click takes the next. */
    private void picked(Pick pick) {
        var footprints = new Footprints(session.root(), session.sourceTypes());
        Optional<Group> group = footprints.bareGroup(pick);
        List<EObject> found = footprints.at(pick);
        if (group.isPresent()) {
            session.select(List.of(Folder.of(Literals.CASE__BOUNDARIES)));
        } else if (!found.isEmpty()) {
            int present = Nodes.current(session) instanceof EObject element ? found.indexOf(element) : -1;
            session.select(List.of(found.get((present + 1) % found.size())));
        }
        offer(group);
        refresh();
    }

    private void offer(Optional<Group> group) {
        if (!group.equals(bare)) {
            bare = group;
            offer.setText(group.map(each -> "Add boundary “" + each.name().replace("&", "&&") + "”")
                    .orElse(""));
            offer.setVisible(group.isPresent());
            ((GridData) offer.getLayoutData()).exclude = group.isEmpty();
            offer.getParent().layout(true, true);
        }
    }
}
