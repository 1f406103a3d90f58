package org.whitneypic.editor.design.sketch;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.form.Icons;
import org.whitneypic.editor.design.form.Note;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.ShapeRole;
import org.whitneypic.model.pic.SideSize;
import org.whitneypic.model.pic.Variable;
import org.whitneypic.ui.Actions;

/** The tools above the canvas, and the lines under it that say where the pointer is and what the tool does. */
public final class ToolBox {

    private final CaseSession session;
    private final Composite parent;
    private final Control canvas;
    private final ToolBarManager bar = new ToolBarManager(SWT.FLAT);
    private final Map<Tool, ActionContributionItem> buttons = new EnumMap<>(Tool.class);
    private final ActionContributionItem snap;
    private final IAction enlarge;
    private final Combo role;
    private final Note status;
    private final List<Runnable> listeners = new ArrayList<>();
    private Tool tool = Tool.NONE;
    private boolean empty = true;

    /** @param enlarged gives the canvas the whole page, or takes that back */
    public ToolBox(Composite parent, Control canvas, CaseSession session, Consumer<Boolean> enlarged) {
        this.session = session;
        this.parent = parent;
        this.canvas = canvas;
        var row = new Composite(parent, SWT.NONE);
        row.moveAbove(null);
        GridDataFactory.fillDefaults().hint(40, SWT.DEFAULT).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(row);
        enlarge = Actions.check("Give the Canvas the Whole Page", false, enlarged);
        add(enlarge, "enlarge");
        add(Tool.SELECT, "Select and Drag Shapes (S)", "select");
        add(Tool.RECTANGLE, "Draw a Rectangle (R)", "rectangle");
        add(Tool.CIRCLE, "Draw a Circle (C)", "circle");
        add(Tool.OUTLINE, "Draw an Outline of Lines and Arcs (O)", "outline");
        snap = add(Actions.check("Snap to the Grid and to Points", true, _ -> canvas.redraw()), "snap");
        add(Tool.FACETS, "Pick Boundary Facets and Name Them", "group");
        GridDataFactory.swtDefaults().applyTo(bar.createControl(row));
        role = new Combo(row, SWT.READ_ONLY);
        ShapeRole.VALUES.forEach(each -> role.add(Description.of(Literals.SHAPE_ROLE.getEEnumLiteral(each.getValue()))
                .label()));
        role.select(0);
        role.setToolTipText("What the next shape is");
        role.addListener(SWT.Selection, _ -> {
            report("", "");
            canvas.forceFocus();
        });
        GridDataFactory.swtDefaults().grab(true, false).applyTo(role);
        status = new Note(parent, SWT.WRAP, 1);
        status.label().moveBelow(canvas);
        var room = (GridData) status.label().getLayoutData();
        room.horizontalIndent = 8;
        status.label().setText("\n\n");
        room.heightHint = status.label().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        row.addListener(SWT.Dispose, _ -> bar.dispose());
    }

    public Tool tool() {
        return tool;
    }

    /** Hears whenever a tool is chosen, even the present one. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Takes up a tool, and drops whatever gesture is under way. */
    public void choose(Tool next) {
        tool = next;
        buttons.forEach((each, button) -> button.getAction().setChecked(each == next));
        canvas.setCursor(null);
        role.setEnabled(next.sketches());
        report("", "");
        listeners.forEach(Runnable::run);
    }

    /** Lets go of the button that gives the canvas the page. */
    public void shrink() {
        if (enlarge.isChecked()) {
            enlarge.setChecked(false);
            enlarge.run();
        }
    }

    /** Offers the tools that suit the mesh. The first shape is most often a domain, and the next a hole. */
    public void modelChanged() {
        MeshDefinition mesh = session.root().getMesh();
        boolean drawn = mesh instanceof Geometry;
        boolean none =
                !(mesh instanceof Geometry geometry) || geometry.getShapes().isEmpty();
        if (none != empty) {
            empty = none;
            role.select((none ? ShapeRole.DOMAIN : ShapeRole.HOLE).getValue());
        }
        if (role.getVisible() != drawn) {
            role.setVisible(drawn);
            snap.setVisible(drawn);
            buttons.forEach((each, button) -> button.setVisible(drawn || !each.sketches()));
            bar.update(true);
            parent.layout(true, true);
        }
        if (tool.sketches() && !drawn) {
            choose(Tool.NONE);
        } else if (tool == Tool.NONE) {
            choose(drawn && none ? Tool.SELECT : Tool.NONE);
        }
    }

    /** Selecting a shape takes up the tool for shapes, and selecting another part of the device puts it down. */
    public void selectionChanged() {
        boolean flat = session.root().getMesh() instanceof Geometry geometry && geometry.getExtrusion() == null;
        Tool wanted = switch (Nodes.current(session)) {
            case PlaneShape _, OutlinePoint _ -> tool.sketches() ? tool : Tool.SELECT;
            case Geometry _, SideSize _ -> tool == Tool.NONE && flat ? Tool.SELECT : tool;
            case FacetGroup _ -> Tool.FACETS;
            case Case _, Variable _, MeshDefinition _ -> tool;
            default -> Tool.NONE;
        };
        if (wanted != tool) {
            choose(wanted);
        }
    }

    ShapeRole role() {
        return ShapeRole.get(role.getSelectionIndex());
    }

    boolean snaps() {
        return snap.getAction().isChecked();
    }

    /** Shows the pointer's place, and a remark in place of the tool's hint. Either may be empty. */
    void report(String readout, String remark) {
        boolean hidden = ((GridData) status.label().getLayoutData()).exclude;
        String text = (readout + "\n" + (remark.isEmpty() ? hint() : remark)).strip();
        status.show(text, readout.isEmpty() && remark.isEmpty() ? Note.Tone.QUIET : Note.Tone.RESULT);
        if (hidden != text.isEmpty()) {
            parent.layout(true, true);
        }
    }

    private String hint() {
        String kind = role().getLiteral();
        return switch (tool) {
            case NONE -> "";
            case SELECT ->
                empty
                        ? "Take a shape above, and draw the domain."
                        : "Drag a handle or a side. Click a side to name it.";
            case RECTANGLE -> "Drag from corner to corner of the " + kind + ".";
            case CIRCLE -> "Drag from the centre of the " + kind + " to its rim.";
            case OUTLINE ->
                "Click the corners of the " + kind + ", and Ctrl+click where an arc passes. Enter closes it.";
            case FACETS -> "Click the boundary to start a group. Ctrl+click adds to the selected group, or takes away.";
        };
    }

    private void add(Tool each, String text, String icon) {
        IAction action = Actions.check(text, false, on -> {
            choose(on ? each : each.draws() ? Tool.SELECT : Tool.NONE);
            canvas.forceFocus();
        });
        buttons.put(each, add(action, icon));
    }

    private ActionContributionItem add(IAction action, String icon) {
        action.setImageDescriptor(Icons.named(icon));
        var item = new ActionContributionItem(action);
        bar.add(item);
        return item;
    }
}
