package org.whitneypic.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of a file that may be packed with gzip. It cannot unpack to a size out of proportion to its own. */
final class StoredBytes {
    /** Meshes and tables shrink to between a half and a fiftieth. */
    private static final int MOST_GROWTH = 200;

    private static final int FREE_MEGABYTES = 16;
    private static final byte[] GZIP_MARK = {0x1f, (byte) 0x8b};

    /** Stops the unpacking of a file that grows too much. */
    private static final class Swollen extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private final Path file;
    private final Counted stored;
    private final Counted content;
    private final boolean packed;

    StoredBytes(Path file) throws IOException {
        this.file = file;
        this.stored = new Counted(Files.newInputStream(file));
        try {
            var marked = new PushbackInputStream(stored, GZIP_MARK.length);
            byte[] mark = marked.readNBytes(GZIP_MARK.length);
            marked.unread(mark);
            this.packed = Arrays.equals(mark, GZIP_MARK);
            this.content = new Counted(packed ? new GZIPInputStream(marked) : marked);
        } catch (IOException cause) {
            stored.close();
            throw cause;
        }
    }

    /** Says in a user's words why reading failed. */
    static InputException refusal(Path file, IOException cause) {
        if (cause instanceof Swollen) {
            return new InputException(
                    Place.of(file),
                    "the file unpacks to more than " + FREE_MEGABYTES + " MB plus " + MOST_GROWTH
                            + " times its size. If that is right, unpack it with gunzip first.");
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return new InputException(
                    Place.of(file), "the file is packed with gzip, and is damaged or cut off. Copy or pack it again.");
        }
        return InputException.unreadable(file, cause);
    }

    InputStream content() {
        return content;
    }

    /** How many of the file's own bytes have been read. */
    long consumed() {
        return stored.count;
    }

    /** How many bytes of content have been read. */
    long produced() {
        return content.count;
    }

    /** The most bytes that the content can have. */
    long size() throws IOException {
        return !packed && Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE;
    }

    /** Reads a packed file to its end, where its checksum stands. */
    void verify() throws IOException {
        if (packed && !content.ended) {
            content.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Counts the bytes of a stream, and holds them to the limit. */
    private final class Counted extends InputStream {
        private final InputStream in;
        private long count;
        private boolean ended;

        Counted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            add(value < 0 ? -1 : 1);
            return value;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int more = in.read(into, offset, length);
            add(more);
            return more;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }

        private void add(int more) throws Swollen {
            ended = more < 0;
            count += Math.max(more, 0);
            if (count > (FREE_MEGABYTES << 20) + MOST_GROWTH * consumed()) {
                throw new Swollen();
            }
        }
    }
}
