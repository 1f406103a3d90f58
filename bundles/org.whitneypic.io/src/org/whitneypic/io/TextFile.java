package org.whitneypic.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Decodes text as editors save it: UTF-16 or UTF-32 where the first bytes show it, else UTF-8, else windows-1252. */
public final class TextFile {
    private static final int HEAD_BYTES = 4;
    /** Stands for bytes that are not UTF-8, unless the text really has it. */
    private static final char REPLACEMENT = '\uFFFD';

    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_32LE,
            StandardCharsets.UTF_32BE,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private TextFile() {}

    /** The whole text of a file without its byte-order mark. A file of more than {@code mostBytes} is refused. */
    public static String read(Path file, int mostBytes) throws InputException {
        try (InputStream in = open(file)) {
            byte[] bytes = in.readNBytes(mostBytes);
            if (in.read() >= 0) {
                throw new InputException(
                        Place.of(file),
                        "the file is larger than the limit of " + mostBytes
                                + " bytes. Check that it is the right one.");
            }
            return decode(bytes, 0, bytes.length);
        } catch (IOException cause) {
            throw InputException.unreadable(file, cause);
        }
    }

    /** The file's bytes with no byte-order mark, and with ASCII characters as single bytes. See {@link #decode}. */
    public static InputStream open(Path file) throws IOException {
        return open(Files.newInputStream(file));
    }

    /** The same for a stream, which is closed with the result. */
    static InputStream open(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, HEAD_BYTES);
        try {
            Charset charset = skipMark(in);
            return charset.equals(StandardCharsets.UTF_8) ? in : new Utf8Stream(new InputStreamReader(in, charset));
        } catch (IOException cause) {
            in.close();
            throw cause;
        }
    }

    /** The text of some bytes that came from {@link #open} or from a {@link ByteScanner}. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, from, to - from, LEGACY);
        }
    }

    private static Charset skipMark(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(HEAD_BYTES);
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                in.unread(head, mark.length, head.length - mark.length);
                return charset;
            }
        }
        in.unread(head);
        if (head.length == HEAD_BYTES && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length == HEAD_BYTES && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** A reader's text as UTF-8. */
    private static final class Utf8Stream extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? Byte.toUnsignedInt(pending.get()) : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!refill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean refill() throws IOException {
            if (!pending.hasRemaining()) {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, reader.read(chars, count, 1));
                }
                pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
            }
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
