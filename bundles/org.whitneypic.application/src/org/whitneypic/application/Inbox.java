package org.whitneypic.application;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Takes the requests that {@code whitney CASE} leaves in a folder: files {@code *.open}, with one URI to a line. */
final class Inbox {
    /** A look costs microseconds, and unlike a watch service it works on every file system and has no quota. */
    private static final long INTERVAL_MILLIS = 250;

    private final Path folder;
    private final Consumer<List<Path>> opener;
    private final BiConsumer<String, Exception> log;
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Whitney inbox").daemon().factory());

    /** The opener gets the files of each request, which has none if it only calls the window forward. */
    Inbox(Path folder, Consumer<List<Path>> opener, BiConsumer<String, Exception> log) {
        this.folder = folder;
        this.opener = opener;
        this.log = log;
    }

    /** Takes the requests that wait and all that follow, and says whether any file is being opened now. */
    boolean open() {
        boolean asked = take();
        if (!watcher.isShutdown()) {
            watcher.scheduleWithFixedDelay(this::take, INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
        }
        return asked;
    }

    void close() {
        watcher.shutdown();
    }

    private boolean take() {
        boolean asked = false;
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.open")) {
            for (Path request : requests) {
                List<Path> files = read(request);
                Files.delete(request);
                opener.accept(files);
                asked |= !files.isEmpty();
            }
        } catch (IOException | DirectoryIteratorException failure) {
            log.accept("Cannot take requests from " + folder + " any more. Open cases with File > Open.", failure);
            close();
        }
        return asked;
    }

    private List<Path> read(Path request) {
        try {
            return Files.readAllLines(request).stream()
                    .map(line -> Path.of(URI.create(line)))
                    .toList();
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException damaged) {
            log.accept("The request " + request + " is damaged. Open its case with File > Open.", damaged);
            return List.of();
        }
    }
}
