package org.whitneypic.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that a reader, or a crash, finds either all of the old content or all of the new. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything to a buffered stream, which it may close or leave open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** What fills a file by its path. */
    @FunctionalInterface
    public interface Maker {
        /** Fills an empty file, and closes it. */
        void fill(Path draft) throws IOException;
    }

    private AtomicFile() {}

    /** Creates or replaces a file in an existing folder. A replaced file keeps its permissions and links to it. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, (_, channel) -> {
            try (OutputStream out = keptOpen(channel)) {
                content.writeTo(out);
            }
        });
    }

    /** Likewise, for a library that wants a path and not a stream. */
    public static void make(Path file, Maker maker) throws IOException {
        replace(file, (draft, _) -> maker.fill(draft));
    }

    /** Fills a draft through either its path or its channel. */
    @FunctionalInterface
    private interface Filler {
        void fill(Path draft, FileChannel channel) throws IOException;
    }

    private static void replace(Path file, Filler filler) throws IOException {
        boolean replacing = Files.exists(file);
        if (replacing && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "not an ordinary file");
        }
        Path target = replacing ? file.toRealPath() : file;
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                filler.fill(draft, channel);
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static OutputStream keptOpen(FileChannel channel) {
        return new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }
}
