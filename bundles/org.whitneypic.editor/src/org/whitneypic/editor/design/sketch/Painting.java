package org.whitneypic.editor.design.sketch;

import java.util.List;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.model.pic.Case;

/**
 * The layers of one picture of a sketch.
 *
 * @param sketch the shapes of the case, which the selection refers to
 * @param preview the same shapes, as a drag has moved them
 */
record Painting(Pencil pencil, Sketch sketch, Sketch preview, List<Object> selection) {
    void outlines() {
        for (int i = 0; i < preview.shapes().size(); i++) {
            pencil.outline(preview.shapes().get(i), isSelected(i));
        }
    }

    /** Marks the sides that this setting names. */
    void emphasise(AttributeSetting naming) {
        preview.shapes().stream()
                .flatMap(drawn -> drawn.sides().stream())
                .filter(side -> naming.equals(side.naming()))
                .forEach(pencil::emphasise);
    }

    /** Those of the selected shapes lie on top. */
    void handles(Case root, boolean dragging) {
        for (boolean selected : List.of(false, true)) {
            for (int i = 0; i < preview.shapes().size(); i++) {
                Drawn drawn = preview.shapes().get(i);
                if (isSelected(i) == selected) {
                    boolean whole = dragging || selection.contains(drawn.shape());
                    for (Handle handle : Sketch.handles(drawn, selected)) {
                        boolean strong = selected && (whole || selection.contains(handle.element()));
                        pencil.handle(handle, drawn, strong, handle.isLocked(root));
                    }
                }
            }
        }
    }

    /** A shape that is still being drawn. */
    void draft(Drawn drawn) {
        pencil.outline(drawn, true);
        Sketch.handles(drawn, false).forEach(handle -> pencil.handle(handle, drawn, false, false));
    }

    private boolean isSelected(int shape) {
        return sketch.shapes().get(shape).isAmong(selection);
    }
}
