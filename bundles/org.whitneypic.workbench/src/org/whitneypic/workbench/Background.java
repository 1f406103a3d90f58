package org.whitneypic.workbench;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Reads files for a control, off the UI thread. */
public final class Background {
    /** Reads something from the disk. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    private Background() {}

    /** Hands the result over on the UI thread, if the control is still there. */
    public static <T> void read(Control control, String what, Reading<T> reading, Consumer<T> taker) {
        Display display = control.getDisplay();
        Job.createSystem("Reading " + what, _ -> {
                    try {
                        T result = reading.read();
                        display.asyncExec(() -> {
                            if (!control.isDisposed()) {
                                taker.accept(result);
                            }
                        });
                    } catch (IOException failure) {
                        Failures.show("Cannot read " + what, failure);
                    }
                })
                .schedule();
    }
}
