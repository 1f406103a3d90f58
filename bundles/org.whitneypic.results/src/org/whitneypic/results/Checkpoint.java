package org.whitneypic.results;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/**
 * A stored state of a run, found intact.
 *
 * <p>The file is little-endian: eight letters, the format's version, the step, the fingerprint, the engine's state
 * within a {@link ResumePoint}, and the CRC-32C of all that. Numbers take eight bytes, and bytes follow their
 * count.
 *
 * @param fingerprint what its writer said of the case
 */
public record Checkpoint(Path file, long step, String fingerprint) {
    static final int VERSION = 1;

    private static final long MAGIC = ByteBuffer.wrap("WHITCKPT".getBytes(StandardCharsets.US_ASCII))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getLong();
    private static final int BUFFER = 1 << 18;

    /** Passes a run's state through an archive. */
    @FunctionalInterface
    public interface Saver {
        void save(Archive archive) throws IOException;
    }

    /**
     * Makes something of a stored state.
     *
     * @param <T> what it makes
     * @param <X> how else that may fail
     */
    @FunctionalInterface
    public interface Restorer<T, X extends Exception> {
        T restore(Archive archive) throws IOException, X;
    }

    static void write(OutputStream out, long step, String fingerprint, Saver state) throws IOException {
        var archive = new Writer(out);
        archive.number(MAGIC);
        archive.number(VERSION);
        archive.number(step);
        archive.bytes(fingerprint.getBytes(StandardCharsets.UTF_8));
        state.save(archive);
        archive.flush();
        archive.number(archive.checksum.getValue());
        archive.flush();
    }

    /** Reads a whole file, and says what is wrong with it by an {@link IOException}. */
    static Checkpoint verify(Path file) throws IOException, InputException {
        long size = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            var checksum = new CRC32C();
            byte[] block = new byte[BUFFER];
            for (long left = size - Long.BYTES; left > 0; left -= BUFFER) {
                checksum.update(block, 0, in.readNBytes(block, 0, (int) Math.min(BUFFER, left)));
            }
            if (new Reader(in, size).number(0) != checksum.getValue()) {
                throw new IOException("its checksum is wrong");
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            return header(file, new Reader(in, size));
        }
    }

    private static Checkpoint header(Path file, Archive archive) throws IOException, InputException {
        if (archive.number(0) != MAGIC) {
            throw new IOException("it is no checkpoint");
        }
        long version = archive.number(0);
        if (version > VERSION) {
            throw new InputException(
                    Place.of(file),
                    "this checkpoint has format version " + version
                            + ", from a newer Whitney. Update Whitney to resume it.");
        }
        return new Checkpoint(file, archive.number(0), new String(archive.bytes(new byte[0]), StandardCharsets.UTF_8));
    }

    /** Refuses a state whose parts are not all of this checkpoint's step. */
    public void checkSteps(long... stored) throws IOException {
        if (step < 0 || LongStream.of(stored).anyMatch(other -> other != step)) {
            throw new IOException("its parts are of different steps");
        }
    }

    /** Hands the engine's state to whoever restores it. */
    public <T, X extends Exception> T read(Restorer<T, X> restorer) throws InputException, X {
        try (InputStream in = Files.newInputStream(file)) {
            var archive = new Reader(in, Files.size(file));
            header(file, archive);
            return restorer.restore(archive);
        } catch (IOException e) {
            throw new InputException(
                    Place.of(file),
                    "this checkpoint cannot be taken up: " + Causes.of(e)
                            + ". Remove it to resume from the one before.");
        }
    }

    /** Writes through a buffer that stays in the cache. */
    private static final class Writer implements Archive {
        private final OutputStream out;
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
        private final CRC32C checksum = new CRC32C();

        Writer(OutputStream out) {
            this.out = out;
        }

        @Override
        public boolean isReading() {
            return false;
        }

        @Override
        public long number(long value) throws IOException {
            if (buffer.remaining() < Long.BYTES) {
                flush();
            }
            buffer.putLong(value);
            return value;
        }

        @Override
        public void reals(double[] values, int from, int count) throws IOException {
            for (int i = from; i < from + count; i++) {
                real(values[i]);
            }
        }

        @Override
        public byte[] bytes(byte[] value) throws IOException {
            number(value.length);
            flush();
            checksum.update(value);
            out.write(value);
            return value;
        }

        void flush() throws IOException {
            checksum.update(buffer.array(), 0, buffer.position());
            out.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        }
    }

    /** Reads through a buffer. */
    private static final class Reader implements Archive {
        private final InputStream in;
        private final long size;
        private final ByteBuffer buffer =
                ByteBuffer.allocate(BUFFER).order(ByteOrder.LITTLE_ENDIAN).limit(0);

        Reader(InputStream in, long size) {
            this.in = in;
            this.size = size;
        }

        @Override
        public boolean isReading() {
            return true;
        }

        private ByteBuffer holding(int count) throws IOException {
            if (buffer.remaining() < count) {
                buffer.compact();
                int read = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
                buffer.position(buffer.position() + read).flip();
                if (buffer.remaining() < count) {
                    throw new EOFException("it is cut short");
                }
            }
            return buffer;
        }

        @Override
        public long number(long value) throws IOException {
            return holding(Long.BYTES).getLong();
        }

        @Override
        public void reals(double[] values, int from, int count) throws IOException {
            for (int i = from; i < from + count; i++) {
                values[i] = real(0);
            }
        }

        @Override
        public byte[] bytes(byte[] value) throws IOException {
            byte[] found = new byte[upTo((int) Math.min(size, 1 << 30), 0)];
            for (int i = 0; i < found.length; i++) {
                found[i] = holding(1).get();
            }
            return found;
        }
    }
}
