package org.whitneypic.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Streams a file of words, numbers, lines and binary values, in any encoding that {@link TextFile} knows and with any
 * line ends, packed with gzip or not. Reading a number allocates nothing, and every refusal names the line.
 */
public final class ByteScanner implements AutoCloseable {
    /** The most bytes in a word, or in a line that is read whole. */
    static final int LONGEST = 1 << 18;

    private static final int LEAST_BUFFER = 256;
    private static final int MOST_WHOLE_DIGITS = 18;
    private static final int MOST_AT_ONCE = 2_000_000_000;

    final byte[] bytes;

    /** The word or line last read is bytes[start] to bytes[position - 1]. */
    int start;

    int position;

    private final ByteBuffer binary;
    private final Path file;
    private final StoredBytes stored;
    private final InputStream in;
    private final long size;
    private int limit;
    private int line = 1;
    private boolean afterReturn;
    private boolean countsLines = true;

    private ByteScanner(Path file) throws IOException {
        this.file = file;
        this.stored = new StoredBytes(file);
        this.in = TextFile.open(stored.content());
        this.size = stored.size();
        // A small file never fills its buffer, even if it grows by half on its way from UTF-16.
        this.bytes = new byte[size < LONGEST / 4 ? 2 * (int) size + LEAST_BUFFER : LONGEST];
        this.binary = ByteBuffer.wrap(bytes);
    }

    /** Opens a file at its beginning. */
    public static ByteScanner open(Path file) throws InputException {
        try {
            return new ByteScanner(file);
        } catch (IOException cause) {
            throw StoredBytes.refusal(file, cause);
        }
    }

    /** The file's length in bytes, which bounds any count that it states. */
    public long size() {
        return size;
    }

    /** How many bytes of the file, as it is stored, have been taken in. */
    public long consumed() {
        return stored.consumed();
    }

    /** How many bytes those have given, unpacked. */
    public long produced() {
        return stored.produced();
    }

    /** Refuses a packed file whose checksum is wrong. It is for a reader that may stop before the end. */
    public void verify() throws InputException {
        try {
            stored.verify();
        } catch (IOException cause) {
            throw StoredBytes.refusal(file, cause);
        }
    }

    /** The line of what was last read, or the whole file once binary values were read. */
    public Place place() {
        return Place.of(file).at(countsLines ? line : 0);
    }

    /** The next so many bytes, or all that are left if they are fewer, without passing them. */
    public byte[] peek(int count) throws InputException {
        has(count);
        return Arrays.copyOfRange(bytes, position, Math.min(limit, position + count));
    }

    /** All bytes that are left. */
    public byte[] rest() throws InputException {
        try {
            var buffered = new ByteArrayInputStream(bytes, position, limit - position);
            position = limit;
            InputStream all = new SequenceInputStream(buffered, in);
            byte[] rest = all.readNBytes(MOST_AT_ONCE);
            if (all.read() >= 0) {
                throw new InputException(Place.of(file), "the file holds more than 2 GB. Save less data in it.");
            }
            return rest;
        } catch (IOException cause) {
            throw StoredBytes.refusal(file, cause);
        }
    }

    /** Whether anything but white space is left. */
    public boolean hasWord() throws InputException {
        return skipSpace();
    }

    /** The next run of characters other than white space. */
    public String word() throws InputException {
        scanWord();
        return text();
    }

    /** The next word as a whole number. */
    public long whole() throws InputException {
        scanWord();
        int first = Decimals.afterSign(bytes, start, position);
        boolean valid = position > first && position - first <= MOST_WHOLE_DIGITS;
        long value = 0;
        for (int i = first; i < position; i++) {
            int digit = bytes[i] - '0';
            valid &= digit >= 0 && digit <= 9;
            value = 10 * value + digit;
        }
        if (!valid) {
            throw InputException.unexpected("a whole number", text(), place());
        }
        return bytes[start] == '-' ? -value : value;
    }

    /** The next word as a correctly rounded double. NaN and infinities are refused, but overflow gives one. */
    public double real() throws InputException {
        scanWord();
        double value = Decimals.parse(bytes, start, position, '.');
        if (!Double.isNaN(value)) {
            return value;
        }
        if (Double.isNaN(Decimals.parse(bytes, start, position, ','))) {
            throw InputException.unexpected("a number", text(), place());
        }
        throw new InputException(
                place(),
                Suggestions.quote(text()) + " has a decimal comma, but this format needs a point. Replace the commas,"
                        + " or save the file again in an English locale (LC_ALL=C).");
    }

    /** What is left of this line, stripped of white space. The line end is not passed. */
    public String restOfLine() throws InputException {
        scanLine();
        return text().strip();
    }

    /** Moves to the next line that begins with the given character, apart from white space; false at the file's end. */
    public boolean findLineStartingWith(char first) throws InputException {
        while (skipSpace()) {
            if (bytes[position] == first) {
                return true;
            }
            while (has(1) && !isLineEnd(bytes[position])) {
                position++;
            }
        }
        return false;
    }

    /** Moves past the next occurrence of some text, through binary data too; false at the file's end. */
    public boolean skipPast(String text) throws InputException {
        byte[] wanted = text.getBytes(StandardCharsets.UTF_8);
        while (has(wanted.length)) {
            if (bytes[position] == wanted[0]
                    && Arrays.equals(bytes, position, position + wanted.length, wanted, 0, wanted.length)) {
                position += wanted.length;
                afterReturn = false;
                return true;
            }
            pass();
        }
        return false;
    }

    /** Passes one line end, if it comes next. */
    public void skipLineEnd() throws InputException {
        if (has(1) && bytes[position] == '\r') {
            pass();
        }
        if (has(1) && bytes[position] == '\n') {
            pass();
        }
    }

    /** Sets the byte order of binary values. Lines are not counted from here on. */
    public void beginBinary(ByteOrder order) {
        binary.order(order);
        countsLines = false;
    }

    /** The next bytes, which are not kept for long. */
    public ByteBuffer bytes(int count) throws InputException {
        return binary.position(take(count));
    }

    /** The next four bytes as an integer. */
    public int int32() throws InputException {
        return binary.getInt(take(Integer.BYTES));
    }

    /** The next eight bytes as an integer. */
    public long int64() throws InputException {
        return binary.getLong(take(Long.BYTES));
    }

    /** The next eight bytes as an integer, without passing them. */
    public long peekInt64() throws InputException {
        position = take(Long.BYTES);
        return binary.getLong(position);
    }

    /** The next eight bytes as a double. */
    public double float64() throws InputException {
        return binary.getDouble(take(Double.BYTES));
    }

    /** The refusal of a file that ends too early. */
    public InputException cutOff() {
        return new InputException(place(), "the file ends too early, so it was cut off. Copy or save it again.");
    }

    @Override
    public void close() throws InputException {
        try {
            in.close();
        } catch (IOException cause) {
            throw StoredBytes.refusal(file, cause);
        }
    }

    /** Reads the next line that is not empty, with its leading white space; false at the file's end. */
    public boolean nextLine() throws InputException {
        while (has(1) && isLineEnd(bytes[position])) {
            pass();
        }
        scanLine();
        return position > start;
    }

    int line() {
        return line;
    }

    /** The word or line last read. */
    public String text() {
        return TextFile.decode(bytes, start, position);
    }

    /** White space and control characters, such as the Ctrl-Z that ends old files, but not the zeros of lost data. */
    static boolean isSpace(byte value) {
        return value > 0 && value <= ' ';
    }

    private static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }

    private void scanWord() throws InputException {
        if (!skipSpace()) {
            throw cutOff();
        }
        start = position;
        afterReturn = false;
        do {
            int i = position;
            while (i < limit && !isSpace(bytes[i])) {
                i++;
            }
            position = i;
        } while (position == limit && refill());
    }

    private void scanLine() throws InputException {
        start = position;
        afterReturn = false;
        do {
            int i = position;
            while (i < limit && !isLineEnd(bytes[i])) {
                i++;
            }
            position = i;
        } while (position == limit && refill());
    }

    private boolean skipSpace() throws InputException {
        while (has(1)) {
            if (!isSpace(bytes[position])) {
                afterReturn = false;
                return true;
            }
            pass();
        }
        return false;
    }

    /** Passes one byte, counting LF, CR and CR LF as one line end each. */
    private void pass() {
        byte value = bytes[position];
        position++;
        if (value == '\r' || (value == '\n' && !afterReturn)) {
            line++;
        }
        afterReturn = value == '\r';
    }

    private int take(int count) throws InputException {
        if (!has(count)) {
            throw cutOff();
        }
        position += count;
        return position - count;
    }

    /** Whether so many bytes follow. It may drop the word or line last read. */
    private boolean has(int count) throws InputException {
        while (limit - position < count) {
            start = position;
            if (!refill()) {
                return false;
            }
        }
        return true;
    }

    /** Reads more bytes, keeping those from {@link #start} on; false at the file's end. */
    private boolean refill() throws InputException {
        if (limit - start == bytes.length) {
            throw new InputException(
                    place(), "this line is longer than " + LONGEST + " bytes. Check that this is the right file.");
        }
        if (start > 0) {
            System.arraycopy(bytes, start, bytes, 0, limit - start);
            position -= start;
            limit -= start;
            start = 0;
        }
        try {
            int count = in.read(bytes, limit, bytes.length - limit);
            limit += Math.max(count, 0);
            return count > 0;
        } catch (IOException cause) {
            throw StoredBytes.refusal(file, cause);
        }
    }
}
