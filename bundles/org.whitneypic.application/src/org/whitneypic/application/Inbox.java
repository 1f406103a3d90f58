package org.whitneypic.application;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.workbench.files.Opener;

/** Takes the requests that {@code whitney CASE} leaves in a folder: files {@code *.open}, with one URI to a line. */
final class Inbox {
    /** A look costs microseconds, and unlike a watch service it works on every file system and has no quota. */
    private static final long INTERVAL_MILLIS = 250;

    private final Path folder;
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Whitney inbox").daemon().factory());

    Inbox(Path folder) {
        this.folder = folder;
    }

    /** Takes the requests that wait and all that follow, and says whether any file is being opened now. */
    boolean open() {
        boolean asked = take();
        watcher.scheduleWithFixedDelay(this::take, INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
        return asked;
    }

    void close() {
        watcher.shutdown();
    }

    private boolean take() {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.open")) {
            for (Path request : requests) {
                List<String> lines = Files.readAllLines(request);
                Files.delete(request);
                lines.forEach(line -> files.add(Path.of(URI.create(line))));
                Display.getDefault().asyncExec(Inbox::comeForward);
            }
        } catch (IOException | IllegalArgumentException failure) {
            ILog.get().error("Cannot take requests from " + folder + " any more.", failure);
            close();
        }
        if (!files.isEmpty()) {
            Opener.open(files);
        }
        return !files.isEmpty();
    }

    private static void comeForward() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null) {
            window.getShell().setMinimized(false);
            window.getShell().forceActive();
        }
    }
}
