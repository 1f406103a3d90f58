package org.whitneypic.editor.design.sketch;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.geometry.FacetPicker;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.render.Pick;
import org.whitneypic.ui.Latest;
import org.whitneypic.ui.MeshCanvas;

/** Shows the facets that a click would pick, and stores a click as a seed of a named group. */
public final class FacetPicking {

    private static final MathContext SEED = new MathContext(8);

    private record Request(Mesh mesh, int facet, double angle) {}

    private record Spread(Request request, Group facets) {}

    private final CaseSession session;
    private final ToolBox tools;
    private final NameField nameField;
    private final Runnable changed;
    private final Latest<Request, Spread> spreading;
    private Optional<Request> wanted = Optional.empty();
    private Optional<Spread> shown = Optional.empty();
    private Event click = new Event();

    /** @param changed hears when there is another {@link #preview} */
    public FacetPicking(CaseSession session, MeshCanvas canvas, ToolBox tools, NameField nameField, Runnable changed) {
        this.session = session;
        this.tools = tools;
        this.nameField = nameField;
        this.changed = changed;
        spreading = new Latest<>(canvas, "Picking facets", new Spreader(), spread -> {
            shown = Optional.of(spread);
            show();
        });
        canvas.addHoverListener(this::hover);
        canvas.addListener(SWT.MouseDown, event -> click = event);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC && tools.tool() == Tool.FACETS) {
                tools.choose(Tool.NONE);
            }
        });
    }

    /** The facets of a mesh that a click would pick now. */
    public Optional<Group> preview(Mesh mesh) {
        return current().filter(spread -> spread.request.mesh.equals(mesh)).map(Spread::facets);
    }

    /** Starts a group at a click or selects the one that is there; with Ctrl, adds a seed or takes one away. */
    public void picked(Pick pick) {
        MeshDefinition mesh = session.root().getMesh();
        nameField.leave();
        if (mesh == null || !isOnBoundary(pick)) {
            return;
        }
        Vec3 seed = IntStream.range(0, pick.mesh().dimension())
                .mapToObj(k -> pick.mesh().position(pick.mesh().facetVertex(pick.facet(), k)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1 / mesh.metresPerUnit() / pick.mesh().dimension());
        String text = IntStream.range(0, pick.mesh().dimension())
                .mapToObj(axis -> Figures.of(seed.get(axis), SEED))
                .collect(Collectors.joining(" "));
        if ((click.stateMask & SWT.MOD1) != 0 && Nodes.current(session) instanceof FacetGroup group) {
            toggle(group, pick, seed, text);
            return;
        }
        FacetGroup group = mesh.getFacetGroups().stream()
                .filter(each -> holds(each, pick))
                .findFirst()
                .orElseGet(() -> create(mesh, text));
        session.select(List.of(group));
        var naming = new AttributeSetting(group, Literals.FACET_GROUP__NAME);
        nameField.open(naming, naming.text(), click.x, click.y);
    }

    /** A new group has the angle of the selected one, as its preview had. */
    private FacetGroup create(MeshDefinition mesh, String seed) {
        FacetGroup group = PicFactory.eINSTANCE.createFacetGroup();
        group.setName("group");
        group.setSeeds(seed);
        if (model().eIsSet(Literals.FACET_GROUP__ANGLE)) {
            group.setAngle(model().getAngle());
        }
        new Edits(session)
                .put("Pick Facets", group, mesh, Literals.MESH_DEFINITION__FACET_GROUPS, CommandParameter.NO_INDEX);
        return group;
    }

    private void toggle(FacetGroup group, Pick pick, Vec3 seed, String text) {
        var seeds = new AttributeSetting(group, Literals.FACET_GROUP__SEEDS);
        List<String> rows = new ArrayList<>(Stream.of(seeds.text().split("[;\\n]"))
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList());
        if (rows.isEmpty() && group.getWhere() != null && !holds(group, pick)) {
            tools.report("", "This group takes only the facets that meet its condition.");
            return;
        }
        if (rows.isEmpty() || !holds(group, pick)) {
            rows.add(text);
        } else if (rows.size() > 1) {
            rows.remove(Collections.min(rows, Comparator.comparingDouble(row -> remoteness(row, seed, pick))));
        } else {
            tools.report("", "That is the group's only part. Delete removes the group.");
            return;
        }
        session.execute(seeds.change(session.domain(), String.join("; ", rows)));
    }

    /** How far a seed is from the part that was clicked, or from the click until that part is known. */
    private double remoteness(String row, Vec3 clicked, Pick pick) {
        try {
            Vec3 seed = Cases.scope(session.root(), Map.of()).vector(FormulaVector.of(row));
            double metres = session.root().getMesh().metresPerUnit();
            return preview(pick.mesh()).stream()
                    .flatMapToInt(Group::members)
                    .mapToDouble(facet -> pick.mesh()
                            .position(pick.mesh().facetVertex(facet, 0))
                            .times(1 / metres)
                            .minus(seed)
                            .norm())
                    .min()
                    .orElse(seed.minus(clicked).norm());
        } catch (FormulaException reportedByValidation) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private void hover(Optional<Pick> pick) {
        Optional<Request> next = pick.filter(each -> tools.tool() == Tool.FACETS && isOnBoundary(each))
                .map(each -> new Request(each.mesh(), each.facet(), angle()));
        if (!next.equals(wanted)) {
            wanted = next;
            if (current().isEmpty()) {
                next.ifPresent(spreading::submit);
            }
            show();
        }
    }

    private void show() {
        if (tools.tool() == Tool.FACETS) {
            tools.report(
                    current()
                            .map(spread -> String.format(
                                    Locale.ROOT,
                                    "%,d facets within %s°",
                                    spread.facets.size(),
                                    Figures.of(spread.request.angle)))
                            .orElse(""),
                    "");
        }
        changed.run();
    }

    /** The last spread, if it is also that from the facet under the pointer. */
    private Optional<Spread> current() {
        return wanted.filter(_ -> tools.tool() == Tool.FACETS)
                .flatMap(request -> shown.filter(
                        spread -> spread.request.equals(new Request(request.mesh, spread.request.facet, request.angle))
                                && spread.facets.contains(request.facet)));
    }

    private FacetGroup model() {
        return Nodes.current(session) instanceof FacetGroup group ? group : PicFactory.eINSTANCE.createFacetGroup();
    }

    private double angle() {
        var setting = new AttributeSetting(model(), Literals.FACET_GROUP__ANGLE);
        return setting.value(Cases.scope(session.root(), Map.of())).orElse(null)
                        instanceof ParameterValue.Real(double degrees)
                ? degrees
                : 0;
    }

    private static boolean holds(FacetGroup group, Pick pick) {
        return Optional.ofNullable(group.getName())
                .flatMap(pick.mesh()::facetGroup)
                .filter(facets -> facets.contains(pick.facet()))
                .isPresent();
    }

    private static boolean isOnBoundary(Pick pick) {
        return pick.facet() != Mesh.NONE && pick.mesh().facetCell(pick.facet(), 1) == Mesh.NONE;
    }

    /** Spreads in the background, and keeps its picker for as long as the mesh stays. */
    private static final class Spreader implements Function<Request, Spread> {
        private static final String NAME = "picked";

        private @Nullable Mesh mesh;
        private @Nullable FacetPicker picker;

        @Override
        public Spread apply(Request request) {
            FacetPicker known = picker != null && request.mesh.equals(mesh) ? picker : new FacetPicker(request.mesh);
            mesh = request.mesh;
            picker = known;
            int[] facets = known.spread(request.facet, request.angle);
            return new Spread(
                    request,
                    request.mesh
                            .withFacetGroups(Map.of(NAME, facets))
                            .facetGroup(NAME)
                            .orElseThrow());
        }
    }
}
