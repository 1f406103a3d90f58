package org.whitneypic.ui;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.render.Theme;
import org.whitneypic.render.Viewport;

/** What is drawn over a {@link MeshCanvas}'s plot on the UI thread, and has the first go at its mouse and keys. */
public interface Overlay {
    /** Paints over the picture, within the plot. */
    void paint(GC gc, Viewport viewport, Theme theme);

    /** Hears of the mouse or a key, and says whether that is the end of it. If not, it pans, zooms or picks. */
    boolean takes(Event event, Viewport viewport);

    /** What fitting brings into sight in place of the mesh, in m. It has both width and height. */
    Optional<Bounds> extent();
}
