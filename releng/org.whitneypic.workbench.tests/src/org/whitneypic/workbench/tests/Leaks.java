package org.whitneypic.workbench.tests;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Display;

/**
 * Finds the SWT resources that were made since some moment and should be gone: those that our code or a chart made and
 * has not disposed of, and any that nothing refers to any more.
 */
final class Leaks {
    private final Set<Object> before = Collections.newSetFromMap(new IdentityHashMap<>());

    private Leaks() {}

    static Leaks fromNow() {
        Display display = Display.getCurrent();
        if (!display.isTracking()) {
            display.setTracking(true);
        }
        var leaks = new Leaks();
        leaks.before.addAll(Arrays.asList(display.getDeviceData().objects));
        return leaks;
    }

    /** Names each leak by where it was made. Those that nothing refers to go to the error log instead. */
    List<String> find() {
        Display display = Display.getCurrent();
        DeviceData data = display.getDeviceData();
        List<String> found = IntStream.range(0, data.objects.length)
                .filter(i -> !before.contains(data.objects[i]) && !(data.objects[i] instanceof Color))
                .mapToObj(i -> maker(data.errors[i])
                        .map(at -> data.objects[i].getClass().getSimpleName() + " at " + at))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        // Tracking keeps every resource alive. Without it, SWT reports those that the collector finds undisposed.
        display.setTracking(false);
        data.objects = null;
        before.clear();
        System.gc();
        Ui.settle();
        return found;
    }

    /** The code that called the resource's constructor, if that is ours or a chart's. */
    private static Optional<StackTraceElement> maker(Error trace) {
        return Arrays.stream(trace.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("org.eclipse.swt.graphics.")
                        || frame.getMethodName().startsWith("getSystem"))
                .filter(frame -> !frame.getMethodName().equals("createImage"))
                .findFirst()
                .filter(frame -> frame.getClassName().matches("org\\.(whitneypic|eclipse\\.swtchart)\\..*"));
    }
}
