package org.whitneypic.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The right to write into a run's folder. The operating system gives it up when the process dies. */
final class FolderLock implements Closeable {
    /** Closing any channel to a file drops the process's lock on it, so a file held here is never opened again. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock of an existing folder, unless another run has it. */
    static Optional<FolderLock> take(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FileNames.LOCK);
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return Optional.empty();
            }
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isLockedElsewhere(channel, false)) {
                channel.close();
                return Optional.empty();
            }
            HELD.add(file);
            return Optional.of(new FolderLock(file, channel));
        }
    }

    /** Whether a run, of this process or another, is writing into the folder. */
    static boolean isHeld(Path folder) throws IOException {
        if (!Files.exists(folder.resolve(FileNames.LOCK))) {
            return false;
        }
        Path file = folder.toRealPath().resolve(FileNames.LOCK);
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                return isLockedElsewhere(channel, true);
            }
        }
    }

    private static boolean isLockedElsewhere(FileChannel channel, boolean shared) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) == null;
        } catch (IOException noLocks) {
            // Some cluster file systems have no locks. Runs must work there; summary.json still keeps a second one out.
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            if (channel.isOpen()) {
                HELD.remove(file);
                channel.close();
            }
        }
    }
}
