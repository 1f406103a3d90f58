package org.whitneypic.editor;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Helps with grid layouts. */
final class Layouts {

    private Layouts() {}

    /** Shows a control, or hides it and gives its room away. */
    static void show(Control control, boolean visible) {
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.setVisible(visible);
        control.requestLayout();
    }
}
