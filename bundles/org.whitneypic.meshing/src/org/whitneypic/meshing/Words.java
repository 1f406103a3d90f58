package org.whitneypic.meshing;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.LongStream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** The words of a text in which # begins a comment. */
final class Words {
    private final ByteScanner scanner;
    private final boolean inRows;
    private String line = "";
    private int at;

    private Words(ByteScanner scanner, boolean inRows) {
        this.scanner = scanner;
        this.inRows = inRows;
    }

    /** Words that run on from line to line. */
    static Words flowing(ByteScanner scanner) {
        return new Words(scanner, false);
    }

    /** Words in rows, each of which must be begun by {@link #row}. */
    static Words inRows(ByteScanner scanner) {
        return new Words(scanner, true);
    }

    Place place() {
        return scanner.place();
    }

    /** Moves to the next line that has a word; false at the file's end. */
    boolean nextRow() throws InputException {
        while (nextLine()) {
            if (rowHasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line that has a word, which there must be. */
    Words row() throws InputException {
        if (!nextRow()) {
            throw scanner.cutOff();
        }
        return this;
    }

    /** Moves to the next line that holds some text, in a comment or not; false at the file's end. */
    boolean findLineWith(String lowerCase) throws InputException {
        while (nextLine()) {
            if (line.toLowerCase(Locale.ROOT).contains(lowerCase)) {
                return true;
            }
        }
        return false;
    }

    boolean rowHasWord() {
        while (at < line.length() && isSpace(line.charAt(at))) {
            at++;
        }
        return at < line.length() && line.charAt(at) != '#';
    }

    String word() throws InputException {
        if (!rowHasWord() && !inRows) {
            row();
        }
        int start = at;
        while (at < line.length() && !isSpace(line.charAt(at)) && line.charAt(at) != '#') {
            at++;
        }
        return line.substring(start, at);
    }

    /** What is left of the line, even a #. */
    String rest() {
        String rest = line.substring(at).strip();
        at = line.length();
        return rest;
    }

    /** A text that follows its length, which may count characters or bytes. */
    String countedText() throws InputException {
        int length = count();
        String rest = rest();
        String text = rest.substring(0, Math.min(length, rest.length()));
        byte[] bytes = rest.getBytes(StandardCharsets.UTF_8);
        String byBytes = new String(bytes, 0, Math.min(length, bytes.length), StandardCharsets.UTF_8);
        return (rest.startsWith(byBytes + " #") ? byBytes : text).strip();
    }

    long whole() throws InputException {
        return Values.whole(word(), place());
    }

    long[] wholes(int count) throws InputException {
        LongStream.Builder values = LongStream.builder();
        for (int i = 0; i < count; i++) {
            values.add(whole());
        }
        return values.build().toArray();
    }

    int count() throws InputException {
        return Values.count(whole(), place());
    }

    double real() throws InputException {
        return Values.real(word(), place());
    }

    /** The dimension of space. */
    int dimension() throws InputException {
        int dimension = count();
        if (dimension != 2 && dimension != 3) {
            throw InputException.unexpected("the dimension 2 or 3", Integer.toString(dimension), place());
        }
        return dimension;
    }

    Vec3 point(int dimension) throws InputException {
        return new Vec3(real(), real(), dimension == 3 ? real() : 0);
    }

    private boolean nextLine() throws InputException {
        boolean found = scanner.nextLine();
        line = scanner.text();
        at = 0;
        return found;
    }

    private static boolean isSpace(char c) {
        return c > 0 && c <= ' ';
    }
}
