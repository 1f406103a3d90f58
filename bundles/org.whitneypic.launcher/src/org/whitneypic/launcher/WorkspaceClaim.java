package org.whitneypic.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;

/**
 * Sees to it that a workspace has one workbench, and that this one opens the files of every command.
 *
 * <p>A command leaves a request in the workspace's inbox: a file {@code *.open} with one URI to a line. The workbench
 * deletes a request when it takes it. Whoever holds the lock is that workbench.
 */
final class WorkspaceClaim implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Path inbox;
    private final FileChannel lock;

    WorkspaceClaim(Path workspace) throws IOException {
        inbox = Files.createDirectories(workspace.resolve(".metadata/inbox"));
        lock = FileChannel.open(inbox.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    Path inbox() {
        return inbox;
    }

    /** Asks for the files to be opened. True if this process is to be the workbench, false if another took them. */
    boolean takeOrHandOver(String... files) throws IOException, InterruptedException {
        Path draft = Files.createTempFile(inbox, "", "");
        Files.write(
                draft,
                Arrays.stream(files)
                        .map(file -> Path.of(file).toUri().toASCIIString())
                        .toList());
        Path request = Files.move(draft, inbox.resolve(draft.getFileName() + ".open"), StandardCopyOption.ATOMIC_MOVE);
        // The other workbench may be starting, or closing.
        for (long waits = PATIENCE.dividedBy(PAUSE); waits > 0; waits--) {
            if (lock.tryLock() != null) {
                return true;
            }
            if (!Files.exists(request)) {
                return false;
            }
            Thread.sleep(PAUSE);
        }
        Files.deleteIfExists(request);
        throw new IOException("another workbench has it open, and does not answer");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
