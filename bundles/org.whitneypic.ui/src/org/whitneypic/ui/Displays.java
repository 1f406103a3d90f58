package org.whitneypic.ui;

import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Reaches the UI thread from any other. */
public final class Displays {

    private Displays() {}

    /** Does something soon on a display's thread, or never if the display has closed. */
    public static void later(Display display, Runnable work) {
        synchronized (Device.class) { // held while a display is disposed
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }
}
