package org.whitneypic.views.fields;

import static org.whitneypic.views.Icons.withIcon;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.ColourMap;
import org.whitneypic.render.ColourScale;
import org.whitneypic.render.Figure;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.Range;
import org.whitneypic.render.VectorField;
import org.whitneypic.ui.Actions;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.views.MenuText;

/** The row of controls that changes the look. */
final class LookBar extends Composite {
    private static final List<Quantity> QUANTITIES = Quantity.all();

    private final Look look;
    private final MeshCanvas canvas;
    private final Runnable changed;
    private final Combo combo;
    private final IAction colours;
    private final IAction lock;
    private final IAction log;

    LookBar(Composite parent, Look look, MeshCanvas canvas, Runnable changed) {
        super(parent, SWT.NONE);
        this.look = look;
        this.canvas = canvas;
        this.changed = changed;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(this);
        combo = new Combo(this, SWT.READ_ONLY);
        fillQuantities();
        colours = withIcon("fields-colours", Actions.menu("Colour Map and Range", this, this::fillColours));
        lock = withIcon(
                "fields-lock",
                Actions.check(
                        "Lock the Range",
                        false,
                        on -> change(() -> {
                            look.range = on ? shownRange() : Optional.empty();
                        })));
        log = withIcon("fields-log", Actions.check("Logarithmic Scale", false, on -> change(() -> look.scale(on))));
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        tools.add(colours);
        tools.add(lock);
        tools.add(log);
        tools.add(new Separator());
        tools.add(withIcon("fields-mesh", Actions.check("Mesh", look.edges, on -> change(() -> look.edges = on))));
        tools.add(withIcon("fields-arrows", Actions.menu("Arrows", this, this::fillArrows)));
        tools.add(withIcon("fields-particles", Actions.menu("Particles", this, this::fillParticles)));
        GridDataFactory.swtDefaults().applyTo(tools.createControl(this));
        addListener(SWT.Dispose, event -> tools.dispose());
    }

    /** Shows the look as it now is. */
    void refresh() {
        combo.select(look.quantity().map(QUANTITIES::indexOf).orElse(QUANTITIES.size()));
        log.setChecked(look.isLogarithmic());
        lock.setChecked(look.range.isPresent());
        List.of(colours, lock, log)
                .forEach(action -> action.setEnabled(look.quantity().isPresent()));
    }

    private void fillQuantities() {
        combo.setToolTipText("The quantity that colours the mesh");
        QUANTITIES.forEach(quantity -> combo.add(label(quantity)));
        combo.add("No colours");
        combo.setVisibleItemCount(combo.getItemCount());
        combo.addListener(
                SWT.Selection,
                event -> change(() -> {
                    look.pick(
                            QUANTITIES.stream().skip(combo.getSelectionIndex()).findFirst());
                }));
        GridDataFactory.swtDefaults().applyTo(combo);
    }

    private static String label(Quantity quantity) {
        return switch (quantity) {
            case Quantity.Magnitude(VectorField field) -> field.title() + " " + quantity.symbol();
            case Quantity.Component _ -> "    " + quantity.symbol();
            case Quantity.ChargeDensity _ -> "Charge density " + quantity.symbol();
        };
    }

    private void fillColours(IMenuManager menu) {
        menu.add(Actions.radio("Automatic", look.map.isEmpty(), () -> change(() -> look.map = Optional.empty())));
        for (ColourMap map : ColourMap.values()) {
            Optional<ColourMap> choice = Optional.of(map);
            menu.add(Actions.radio(map.label(), look.map.equals(choice), () -> change(() -> look.map = choice)));
        }
        menu.add(new Separator());
        menu.add(Actions.check("Smooth Across Cells", look.smooth, on -> change(() -> look.smooth = on)));
        menu.add(Actions.push("Set Range…", this::askRange));
    }

    private void fillArrows(IMenuManager menu) {
        menu.add(Actions.radio("No Arrows", look.arrows.isEmpty(), () -> change(() -> look.arrows = Optional.empty())));
        for (VectorField field : VectorField.values()) {
            Optional<VectorField> choice = Optional.of(field);
            String text = field.title() + " " + field.symbol();
            menu.add(Actions.radio(text, look.arrows.equals(choice), () -> change(() -> look.arrows = choice)));
        }
    }

    private void fillParticles(IMenuManager menu) {
        for (Cloud cloud :
                canvas.figure().map(figure -> figure.scene().clouds()).orElse(List.of())) {
            String name = cloud.name();
            menu.add(Actions.check(MenuText.of(name), look.shows(name), _ -> change(() -> look.toggle(name))));
        }
        menu.add(new Separator());
        String trails = "Trails (up to " + Trails.FEW + " particles)";
        menu.add(Actions.check(trails, look.trails, on -> change(() -> look.trails = on)));
    }

    private void askRange() {
        look.quantity()
                .flatMap(quantity ->
                        new RangeDialog(getShell(), quantity, shownRange().orElse(new Range(0, 1))).ask())
                .ifPresent(range -> change(() -> look.range = Optional.of(range)));
    }

    /** The colour bar's range, unless it has no width, which is no use to lock. */
    private Optional<Range> shownRange() {
        return canvas.figure().flatMap(Figure::scale).map(ColourScale::range).filter(r -> r.low() < r.high());
    }

    private void change(Runnable edit) {
        edit.run();
        refresh();
        changed.run();
    }
}
