package org.whitneypic.editor.design.sketch;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.render.Theme;
import org.whitneypic.render.Viewport;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.ui.Overlay;

/** Shows a geometry's shapes over its mesh, and turns the mouse and the keys into new shapes and drags. */
public final class Sketcher implements Overlay {

    private final CaseSession session;
    private final MeshCanvas canvas;
    private final ToolBox tools;
    private final NameField nameField;
    private Sketch sketch;
    private Sketch preview;
    private boolean meshed;
    private Draft draft = new Draft(Tool.NONE);
    private Optional<Drag> drag = Optional.empty();
    private Optional<Vec3> pressed = Optional.empty();
    private Optional<Pointer> hover = Optional.empty();

    public Sketcher(CaseSession session, MeshCanvas canvas, ToolBox tools, NameField nameField) {
        this.session = session;
        this.canvas = canvas;
        this.tools = tools;
        this.nameField = nameField;
        sketch = Sketch.of(session.root(), new Changes(session.root()));
        preview = sketch;
        tools.addListener(() -> {
            draft = new Draft(tools.tool());
            endDrag();
        });
    }

    /** Reads the shapes anew, which ends a drag. */
    public void modelChanged() {
        sketch = Sketch.of(session.root(), new Changes(session.root()));
        endDrag();
    }

    /** Says whether a mesh lies under the shapes. Without one they are always shown, and filled. */
    public void setMeshed(boolean value) {
        meshed = value;
        canvas.redraw();
    }

    /** Takes back the last point of what is being drawn, or else removes the selected shapes and points. */
    public void delete() {
        var edits = new Edits(session);
        if (!draft.isEmpty()) {
            draft.unmark();
            canvas.redraw();
        } else if (edits.selected().stream().noneMatch(MeshDefinition.class::isInstance)) {
            edits.remove();
        }
    }

    /** The shapes, or an empty sheet to draw on, in m. */
    public Bounds sheet() {
        double reach = metresPerUnit() < 1 ? 10 : 1;
        Bounds bounds = sketch.extent()
                .orElse(new Bounds(new Vec3(-1.1, -1.1, 0).times(reach), new Vec3(1.1, 1.1, 0).times(reach)));
        return new Bounds(bounds.min().times(metresPerUnit()), bounds.max().times(metresPerUnit()));
    }

    @Override
    public Optional<Bounds> extent() {
        return Optional.of(sheet());
    }

    @Override
    public void paint(GC gc, Viewport viewport, Theme theme) {
        var pencil = new Pencil(gc, new Lens(viewport, metresPerUnit()), theme);
        var painting = new Painting(pencil, sketch, preview, session.selection());
        boolean active = tools.tool().sketches();
        gc.setAntialias(SWT.ON);
        if (!meshed) {
            preview.shapes().forEach(pencil::fill);
        }
        if (active && tools.snaps()) {
            pencil.grid();
        }
        if (active || !meshed) {
            painting.outlines();
        }
        if (active) {
            markedSide().filter(_ -> drag.isEmpty()).ifPresent(painting::emphasise);
            preview.shapes().forEach(pencil::names);
            painting.handles(session.root(), drag.isPresent());
            draft.shape(tools.role(), true).ifPresent(shape -> painting.draft(Drawn.of(shape, sketch.scope())));
            if (tools.tool().draws() && hover.isPresent()) {
                pencil.aim(draft.aim());
            }
        }
    }

    /** What names the side that is being named, or else the one that a click would name. */
    private Optional<AttributeSetting> markedSide() {
        List<Object> selection = session.selection();
        return nameField
                .naming()
                .or(() -> hover.filter(pointer -> tools.tool() == Tool.SELECT
                                && sketch.handleAt(pointer, selection).isEmpty())
                        .flatMap(pointer -> sketch.sideAt(pointer, selection))
                        .map(Drawn.Trace::naming));
    }

    @Override
    public boolean takes(Event event, Viewport viewport) {
        if (event.type == SWT.KeyDown) {
            return key(event);
        }
        boolean snaps = tools.snaps() && (event.stateMask & SWT.SHIFT) == 0;
        var pointer = new Pointer(new Lens(viewport, metresPerUnit()), new Vec3(event.x, event.y, 0), snaps);
        boolean inside = event.type != SWT.MouseExit && viewport.plot().contains(event.x, event.y);
        hover = Optional.of(pointer).filter(_ -> inside);
        if (!tools.tool().sketches()) {
            return false;
        }
        canvas.redraw();
        follow(pointer, event);
        return event.button == 1
                && switch (event.type) {
                    case SWT.MouseDown -> inside && press(pointer);
                    case SWT.MouseUp -> release(pointer);
                    case SWT.MouseDoubleClick -> doubleClick(pointer);
                    default -> false;
                };
    }

    /** Selects the side or shape under the pointer, and asks for a side's name. */
    public void clickHere() {
        hover.ifPresent(this::click);
    }

    private void follow(Pointer pointer, Event event) {
        Optional<Handle> handle = drag.map(Drag::handle)
                .or(() -> grab(pointer))
                .filter(_ -> !tools.tool().draws());
        String readout = drag.map(held -> held.follow(pointer))
                .orElseGet(() -> draft.follow(pointer, sketch.magnets(null), (event.stateMask & SWT.MOD1) != 0));
        drag.flatMap(Drag::changes).ifPresent(changes -> preview = Sketch.of(session.root(), changes));
        tools.report(
                hover.isPresent() || drag.isPresent()
                        ? readout + " " + Wording.unit(session.root().getMesh())
                        : "",
                handle.map(each -> each.caveat(session.root())).orElse(""));
        if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
            int cursor =
                    tools.tool().draws() ? SWT.CURSOR_CROSS : handle.isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
            canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor));
        }
    }

    /** What a press would take hold of: a handle, or a whole shape by its side or, if it is selected, its inside. */
    private Optional<Handle> grab(Pointer pointer) {
        List<Object> selection = session.selection();
        return sketch.handleAt(pointer, selection)
                .or(() -> sketch.sideAt(pointer, selection)
                        .map(side -> side.naming().owner())
                        .or(() -> sketch.around(pointer.place())
                                .filter(drawn -> drawn.isAmong(selection))
                                .map(Drawn::shape))
                        .flatMap(element -> sketch.whole(element, pointer)));
    }

    private boolean press(Pointer pointer) {
        nameField.leave();
        canvas.forceFocus();
        if (tools.tool().draws()) {
            draft.mark();
            return true;
        }
        pressed = Optional.of(pointer.spot());
        drag = grab(pointer).map(handle -> new Drag(session.root(), sketch, handle, pointer));
        drag.ifPresent(held -> session.select(List.of(held.handle().element())));
        return drag.isPresent();
    }

    /** The canvas may have seen the press, so it always hears of the release. */
    private boolean release(Pointer pointer) {
        Optional<Changes> changes = drag.flatMap(Drag::changes);
        boolean click = pressed.filter(spot -> spot.minus(pointer.spot()).norm() < Drag.SLACK)
                .isPresent();
        endDrag();
        if (draft.isAtEnd()) {
            finish();
        } else if (changes.isPresent()) {
            changes.get().commit(session);
        } else if (click) {
            click(pointer);
        }
        return false;
    }

    private void click(Pointer pointer) {
        List<Object> selection = session.selection();
        Optional<Handle> handle = sketch.handleAt(pointer, selection);
        Optional<Drawn.Trace> side = sketch.sideAt(pointer, selection)
                .filter(_ -> handle.filter(Handle.Corner.class::isInstance).isEmpty());
        session.select(List.of(side.map(each -> each.naming().owner())
                .or(() -> handle.map(Handle::element))
                .or(() -> sketch.around(pointer.place()).map(Drawn::shape))
                .orElse(session.root().getMesh())));
        side.ifPresent(each ->
                nameField.open(each.naming(), each.name(), (int) pointer.spot().x(), (int)
                        pointer.spot().y()));
    }

    /** Ends an outline, or puts a point into a straight side of one. */
    private boolean doubleClick(Pointer pointer) {
        if (tools.tool().draws()) {
            finish();
            return true;
        }
        boolean onCorner = sketch.handleAt(pointer, session.selection())
                .filter(Handle.Corner.class::isInstance)
                .isPresent();
        Drawn.Trace side = sketch.sideAt(pointer, session.selection()).orElse(null);
        if (!onCorner
                && side != null
                && side.path().size() == 2
                && side.naming().owner() instanceof OutlinePoint before) {
            OutlinePoint point = PicFactory.eINSTANCE.createOutlinePoint();
            point.setAt(FormulaVector.of(Term.write(pointer.snapped(List.of()))));
            point.setSide(before.getSide());
            var outline = (Outline) before.eContainer();
            new Edits(session)
                    .put(
                            "Add Point",
                            point,
                            outline,
                            Literals.OUTLINE__POINTS,
                            outline.getPoints().indexOf(before) + 1);
        }
        return onCorner || side != null;
    }

    /** Adds the draft to the case, unless it is no shape yet. */
    private void finish() {
        draft.shape(tools.role(), false)
                .filter(shape -> Drawn.of(shape, sketch.scope()).sound())
                .ifPresent(shape -> {
                    tools.choose(Tool.SELECT);
                    new Edits(session)
                            .put(
                                    "Draw",
                                    shape,
                                    session.root().getMesh(),
                                    Literals.GEOMETRY__SHAPES,
                                    CommandParameter.NO_INDEX);
                });
    }

    private boolean key(Event event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return false;
        }
        switch (event.character) {
            case SWT.ESC -> tools.choose(tools.tool().draws() && draft.isEmpty() ? Tool.SELECT : tools.tool());
            case SWT.CR -> finish();
            case SWT.DEL, SWT.BS -> delete();
            case 's' -> tools.choose(Tool.SELECT);
            case 'r' -> tools.choose(Tool.RECTANGLE);
            case 'c' -> tools.choose(Tool.CIRCLE);
            case 'o' -> tools.choose(Tool.OUTLINE);
            default -> {
                return false;
            }
        }
        event.doit = false; // Or the workbench would delete a second time.
        return true;
    }

    private void endDrag() {
        drag = Optional.empty();
        pressed = Optional.empty();
        preview = sketch;
        canvas.redraw();
    }

    private double metresPerUnit() {
        return session.root().getMesh() == null ? 1 : session.root().getMesh().metresPerUnit();
    }
}
