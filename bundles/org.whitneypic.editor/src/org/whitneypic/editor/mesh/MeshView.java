package org.whitneypic.editor.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.LengthUnit;
import org.whitneypic.render.Highlight;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Scene;
import org.whitneypic.simulation.CourantLimit;
import org.whitneypic.simulation.MeshQuality;
import org.whitneypic.ui.CameraBar;
import org.whitneypic.ui.CameraMenu;
import org.whitneypic.ui.Latest;
import org.whitneypic.ui.Layouts;
import org.whitneypic.ui.MeshCanvas;

/** A mesh beside its figures. Choosing a group marks it, and choosing a cell goes there. */
public final class MeshView {

    private static final List<String> SHAPES = List.of("vertices", "edges", "triangles", "tetrahedra");
    private static final int PANEL_WIDTH = 290;
    private static final int CELL_COLOUR = 1;

    /** The picture of a chosen cell is so many times as wide as the cell. */
    private static final double SURROUNDINGS = 8;

    /** A mesh in its file's units, with what is slow to find of it. */
    public record Content(Mesh mesh, MeshQuality quality) {

        /** Not for the UI thread. */
        public static Content of(Mesh mesh) {
            return new Content(mesh, MeshQuality.of(mesh));
        }
    }

    private record Scaled(Content content, LengthUnit unit, Mesh inMetres) {}

    private record Request(Content content, LengthUnit unit) {}

    /** The Courant limit, or words in its place. */
    private record Limit(Mesh mesh, Optional<CourantLimit> found, String otherwise) {}

    private final MeshCanvas canvas;
    private final ScrolledComposite panel;
    private final Combo units;
    private final Label counts;
    private final Label courant;
    private final Button limiting;
    private final Label quality;
    private final Histogram histogram;
    private final Listing<Group> groups;
    private final Listing<Integer> worst;
    private final Latest<Request, Scaled> scaling;
    private final Latest<Mesh, Limit> limits;
    private Optional<Content> content = Optional.empty();
    private Optional<Scaled> shown = Optional.empty();
    private Optional<Limit> limit = Optional.empty();

    /** Fills a parent with a grid layout. */
    public MeshView(Composite parent, Place place) {
        var frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(frame);
        var picture = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(picture);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(picture);
        canvas = new MeshCanvas(picture);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        new CameraBar(picture, canvas).moveAbove(canvas);
        CameraMenu.install(canvas);

        panel = new ScrolledComposite(frame, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(PANEL_WIDTH, 40).applyTo(panel);
        var figures = new Composite(panel, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 5).applyTo(figures);
        panel.setContent(figures);
        panel.setExpandHorizontal(true);
        panel.setExpandVertical(true);
        counts = paragraph(figures);
        Composite unitRow = row(figures);
        caption(unitRow).setText("Take lengths to be in");
        units = new Combo(unitRow, SWT.READ_ONLY);
        LengthUnit.VALUES.forEach(unit -> units.add(unit.getLiteral()));
        units.select(0);
        units.setToolTipText("A mesh file has no unit. In a case, the mesh's unit gives it.");
        units.addListener(SWT.Selection, _ -> scale());
        Composite courantRow = row(figures);
        courant = caption(courantRow);
        courant.setToolTipText("The longest stable time step, for a vacuum inside conducting walls");
        limiting = new Button(courantRow, SWT.PUSH);
        limiting.setText("Show Cell");
        limiting.setToolTipText("Go to the cell that light crosses soonest, which as a rule sets the limit");
        limiting.addListener(SWT.Selection, _ -> showLimitingCell());
        quality = paragraph(figures);
        quality.setToolTipText("The inscribed radius over the circumscribed, scaled to 1 for a regular cell");
        histogram = new Histogram(figures);
        groups = new Listing<>(figures, "Group", "Size", this::showGroup);
        worst = new Listing<>(figures, "Worst cells", "Quality", this::showWorstCell);

        scaling = new Latest<>(
                canvas,
                "Scaling the mesh",
                next -> new Scaled(next.content, next.unit, next.content.mesh.scaled(Cases.metres(next.unit))),
                this::receive);
        limits = new Latest<>(canvas, "Finding the Courant limit", mesh -> findLimit(mesh, place), found -> {
            limit = Optional.of(found);
            showLimit();
        });
    }

    private static Composite row(Composite parent) {
        var row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        return row;
    }

    private static Label caption(Composite row) {
        Label label = paragraph(row);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
        return label;
    }

    private static Label paragraph(Composite parent) {
        var label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private static Limit findLimit(Mesh mesh, Place place) {
        try {
            return new Limit(mesh, Optional.of(CourantLimit.of(mesh, place)), "");
        } catch (InputException e) {
            return new Limit(mesh, Optional.empty(), e.problems().getFirst().message());
        }
    }

    /** Shows a mesh soon, and its Courant limit when that is known. */
    public void show(Content next) {
        content = Optional.of(next);
        scale();
        limits.submit(next.mesh);
    }

    /** Shows a few sentences in place of a mesh. */
    public void showMessage(String text) {
        content = Optional.empty();
        shown = Optional.empty();
        limit = Optional.empty();
        canvas.showMessage(text);
        showPanel(false);
    }

    /** Gives the keyboard to the picture. */
    public void setFocus() {
        canvas.setFocus();
    }

    private void showPanel(boolean visible) {
        Layouts.show(panel, visible);
        panel.setMinHeight(panel.getContent().computeSize(PANEL_WIDTH, SWT.DEFAULT, true).y);
        panel.getParent().layout(true, true);
    }

    private void scale() {
        content.ifPresent(
                known -> scaling.submit(new Request(known, LengthUnit.VALUES.get(units.getSelectionIndex()))));
    }

    private void receive(Scaled scaled) {
        if (content.isEmpty()) {
            return;
        }
        shown = Optional.of(scaled);
        Mesh mesh = scaled.inMetres;
        MeshQuality shapes = scaled.content.quality;
        int dimension = mesh.dimension();
        counts.setText(mesh.cellCount() + " " + SHAPES.get(dimension) + ", " + mesh.vertexCount() + " vertices\n"
                + mesh.edgeCount() + " edges, " + mesh.boundaryFacetCount() + " boundary " + SHAPES.get(dimension - 1));
        quality.setText(
                "Quality: least " + Numbers.brief(shapes.least(), 3) + ", mean " + Numbers.brief(shapes.mean(), 3)
                        + "\nSmallest angle: " + Numbers.brief(shapes.smallestAngle(), 3) + "°");
        histogram.show(shapes.histogram());
        groups.show(mesh.groups().stream()
                .map(group ->
                        new Listing.Row<>(group, group.name(), group.size() + " " + SHAPES.get(group.dimension())))
                .toList());
        worst.show(shapes.worst().stream()
                .map(cell ->
                        new Listing.Row<>(cell.number(), "Cell " + cell.number(), Numbers.brief(cell.quality(), 3)))
                .toList());
        showLimit();
        showGroup();
    }

    private Optional<Limit> limitOfShownMesh() {
        return shown.flatMap(scaled -> limit.filter(known -> known.mesh.equals(scaled.content.mesh)));
    }

    private void showLimit() {
        shown.ifPresent(scaled -> {
            Optional<CourantLimit> found = limitOfShownMesh().flatMap(Limit::found);
            courant.setText("Courant limit: "
                    + found.map(known -> Numbers.quantity(known.secondsPerMetre() * Cases.metres(scaled.unit), "s"))
                            .or(() -> limitOfShownMesh().map(Limit::otherwise))
                            .orElse("finding it…"));
            limiting.setEnabled(found.isPresent());
            showPanel(true);
        });
    }

    private void showGroup() {
        worst.deselect();
        shown.ifPresent(scaled -> canvas.show(Scene.of(scaled.inMetres)
                .withHighlights(groups.chosen().stream()
                        .map(group -> new Highlight(new Highlight.Members(group), 0, group.name(), true))
                        .toList())));
        canvas.fit();
    }

    private void showWorstCell() {
        worst.chosen().ifPresent(cell -> showCell(cell, "Cell " + cell));
    }

    private void showLimitingCell() {
        worst.deselect();
        limitOfShownMesh().flatMap(Limit::found).ifPresent(found -> showCell(found.cell(), "Sets the Courant limit"));
    }

    private void showCell(int cell, String label) {
        groups.deselect();
        shown.map(Scaled::inMetres).ifPresent(mesh -> {
            Vec3 centre = mesh.centroid(cell);
            double reach = IntStream.rangeClosed(0, mesh.dimension())
                    .mapToDouble(corner -> mesh.position(mesh.cellVertex(cell, corner))
                            .minus(centre)
                            .norm())
                    .reduce(0, Math::max);
            canvas.show(Scene.of(mesh)
                    .withHighlights(List.of(
                            new Highlight(new Highlight.Members(Group.ofCell(mesh, cell)), CELL_COLOUR, "", true),
                            new Highlight(new Highlight.Points(List.of(centre)), CELL_COLOUR, label, false))));
            canvas.closeIn(centre, 2 * reach * SURROUNDINGS);
        });
    }
}
