package org.whitneypic.editor.design;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Folder;
import org.whitneypic.editor.design.content.Footprints;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.editor.design.sketch.FacetPicking;
import org.whitneypic.editor.design.sketch.NameField;
import org.whitneypic.editor.design.sketch.Sketcher;
import org.whitneypic.editor.design.sketch.Tool;
import org.whitneypic.editor.design.sketch.ToolBox;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.render.Highlight;
import org.whitneypic.render.Pick;
import org.whitneypic.render.Scene;
import org.whitneypic.ui.CameraBar;
import org.whitneypic.ui.CameraMenu;
import org.whitneypic.ui.Latest;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.ui.Overlay;

/** The mesh, with the case's walls, regions, sources and probes on it. A click selects what is there. */
final class MeshPane {

    /** A mesh in its file's units, and their size in metres. */
    private record Unscaled(Mesh mesh, double metresPerUnit) {}

    private final CaseSession session;
    private final MeshCanvas canvas;
    private final Latest<Unscaled, Mesh> scaling;
    private final BoundaryOffer offer;
    private final ToolBox tools;
    private final Sketcher sketcher;
    private final FacetPicking picking;
    private Optional<Unscaled> unscaled = Optional.empty();
    private Optional<Mesh> mesh = Optional.empty();
    private Optional<Scene> shown = Optional.empty();
    private Optional<Bounds> sheet = Optional.empty();

    /** @param enlarged gives the canvas the whole page, or takes that back */
    MeshPane(Composite parent, CaseSession session, Consumer<Boolean> enlarged) {
        this.session = session;
        canvas = new MeshCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(canvas);
        new CameraBar(parent, canvas).moveAbove(canvas);
        CameraMenu.install(canvas);
        offer = new BoundaryOffer(canvas, session);
        tools = new ToolBox(parent, canvas, session, enlarged);
        var nameField = new NameField(canvas, session, offer::showIfBare);
        sketcher = new Sketcher(session, canvas, tools, nameField);
        picking = new FacetPicking(session, canvas, tools, nameField, this::refresh);
        scaling = new Latest<>(canvas, "Scaling the mesh", each -> each.mesh.scaled(each.metresPerUnit), scaled -> {
            mesh = unscaled.map(_ -> scaled);
            refresh();
        });
        canvas.addPickListener(this::picked);
        canvas.addHoverListener(pick -> canvas.setToolTipText(pick.filter(_ -> tools.tool() == Tool.NONE)
                .flatMap(this::nameAt)
                .orElse(null)));
        tools.addListener(this::refresh);
        tools.modelChanged();
    }

    void modelChanged() {
        sketcher.modelChanged();
        tools.modelChanged();
        offer.show(Optional.empty());
    }

    /** Takes back the offer to add a boundary, which holds only until something else happens. */
    void selectionChanged() {
        offer.show(Optional.empty());
        tools.selectionChanged();
    }

    /** Hears whenever a tool is taken up or put down. */
    void addToolListener(Runnable listener) {
        tools.addListener(listener);
    }

    void setFocus() {
        canvas.forceFocus();
    }

    boolean hasTool() {
        return tools.tool() != Tool.NONE;
    }

    /** Gives the rest of the page back. */
    void shrink() {
        tools.shrink();
    }

    /** Does what Delete means on the canvas, if that has the focus, and says whether it has. */
    boolean delete() {
        boolean focused = canvas.isFocusControl();
        if (focused) {
            sketcher.delete();
        }
        return focused;
    }

    void refresh() {
        MeshDefinition definition = session.root().getMesh();
        followReview(definition);
        Optional<Mesh> visible =
                mesh.filter(known -> known.dimension() == 2 || !tools.tool().sketches());
        boolean sketched = definition instanceof Geometry
                && visible.filter(known -> known.dimension() == 3).isEmpty();
        canvas.setOverlay(Optional.<Overlay>of(sketcher).filter(_ -> sketched));
        sketcher.setMeshed(visible.isPresent());
        Optional<Scene> scene = visible.map(known -> Scene.of(known).withHighlights(highlights(known)));
        Optional<Bounds> next = Optional.of(sketcher.sheet()).filter(_ -> sketched);
        if (scene.isPresent()) {
            if (!scene.equals(shown) || next.isPresent() != sheet.isPresent()) {
                canvas.show(scene.get());
            }
        } else if (next.isEmpty()) {
            canvas.showMessage(
                    definition == null
                            ? "The case has no mesh yet. Add one under Mesh."
                            : Nodes.findingsWithin(session, definition).stream()
                                    .map(Wording::cause)
                                    .map("No mesh to show. "::concat)
                                    .findFirst()
                                    .orElse("Reading the mesh…"));
        } else if (shown.isPresent() || !next.equals(sheet)) {
            canvas.showAxes(next.get());
        }
        if (!next.equals(sheet)) {
            next.ifPresent(canvas::keepInSight);
        }
        shown = scene;
        sheet = next;
    }

    /** Scales a new mesh in the background. The old one stays while only a picked group stands in the way. */
    private void followReview(@Nullable MeshDefinition definition) {
        Optional<Unscaled> wanted = definition == null
                ? Optional.empty()
                : session.review().mesh().map(loaded -> new Unscaled(loaded.mesh(), definition.metresPerUnit()));
        if (wanted.isEmpty()
                && definition != null
                && definition.getFacetGroups().stream().anyMatch(session.review()::faults)) {
            return;
        }
        if (!wanted.equals(unscaled)) {
            unscaled = wanted;
            wanted.ifPresent(scaling::submit);
        }
        if (wanted.isEmpty()) {
            mesh = Optional.empty();
        }
    }

    private List<Highlight> highlights(Mesh known) {
        var footprints = new Footprints(session.root(), session.sourceTypes());
        Optional<Group> bare = offer.group()
                .flatMap(known::facetGroup)
                .filter(_ -> !tools.tool().sketches());
        Set<EObject> meant =
                bare.isPresent() || tools.tool().sketches() ? Set.of() : footprints.meantBy(Nodes.selected(session));
        List<Highlight> highlights = new ArrayList<>(new Marks(session, known).of(footprints, meant));
        bare.ifPresent(group -> highlights.add(Marks.bare(group)));
        picking.preview(known).ifPresent(group -> highlights.add(Marks.picked(group)));
        return highlights;
    }

    private Optional<String> nameAt(Pick pick) {
        return pick.mesh().groups().stream()
                .filter(group ->
                        group.contains(group.dimension() < pick.mesh().dimension() ? pick.facet() : pick.cell()))
                .findFirst()
                .map(group -> escapeMnemonics(group.name()));
    }

    /** Selects what is at a click. Where several things are, each further click takes the next. */
    private void picked(Pick pick) {
        if (tools.tool() == Tool.FACETS) {
            picking.picked(pick);
        } else if (tools.tool() == Tool.NONE) {
            select(pick);
        }
    }

    private void select(Pick pick) {
        var footprints = new Footprints(session.root(), session.sourceTypes());
        Optional<Group> group = footprints.bareGroup(pick);
        List<EObject> found = footprints.at(pick).stream()
                .filter(each -> !(each instanceof FacetGroup))
                .toList();
        if (group.isPresent()) {
            session.select(List.of(Folder.of(Literals.CASE__BOUNDARIES)));
        } else if (!found.isEmpty()) {
            int present = Nodes.current(session) instanceof EObject element ? found.indexOf(element) : -1;
            session.select(List.of(found.get((present + 1) % found.size())));
        } else if (sheet.isPresent()) {
            sketcher.clickHere();
        }
        offer.show(group.map(Group::name));
        refresh();
    }
}
