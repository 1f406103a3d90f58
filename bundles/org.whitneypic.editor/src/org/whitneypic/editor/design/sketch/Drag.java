package org.whitneypic.editor.design.sketch;

import java.util.List;
import java.util.Optional;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.pic.Case;

/** A press on a handle, a side or a selected shape, and the drag that may follow. The case changes only at its end. */
final class Drag {

    /** In points: a press that moves less is a click. */
    static final double SLACK = 4;

    private final Case root;
    private final Handle handle;
    private final Pointer start;
    private final List<Vec3> magnets;
    private Optional<Changes> changes = Optional.empty();

    Drag(Case root, Sketch sketch, Handle handle, Pointer start) {
        this.root = root;
        this.handle = handle;
        this.start = start;
        magnets = sketch.magnets(handle.element());
    }

    Handle handle() {
        return handle;
    }

    /** What it would change, once it is more than a click. */
    Optional<Changes> changes() {
        return changes;
    }

    /** Follows the pointer, and returns the words for the readout. A corner keeps its distance from the pointer. */
    String follow(Pointer pointer) {
        if (changes.isEmpty() && pointer.spot().minus(start.spot()).norm() < SLACK) {
            return Readout.of(pointer.snapped(List.of(handle.at())));
        }
        Vec3 spot = handle instanceof Handle.Corner
                ? pointer.lens().spot(handle.at().plus(pointer.place()).minus(start.place()))
                : pointer.spot();
        var next = new Changes(root);
        changes = Optional.of(next);
        return handle.drag(new Pointer(pointer.lens(), spot, pointer.snaps()), magnets, next);
    }
}
