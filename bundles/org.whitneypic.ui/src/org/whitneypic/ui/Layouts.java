package org.whitneypic.ui;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Helps with grid layouts. */
public final class Layouts {
    private Layouts() {}

    /** Shows a control, or hides it and gives its room away. The layout follows when the events are through. */
    public static void show(Control control, boolean visible) {
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.setVisible(visible);
        control.requestLayout();
    }
}
