package org.whitneypic.meshing;

import java.nio.ByteOrder;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;

/** The values of a Gmsh file, as text or binary according to its $MeshFormat section. */
final class GmshInput {
    /** The layouts of the sections. */
    enum Version {
        V2,
        V40,
        V41
    }

    private final ByteScanner scanner;
    private final Version version;
    private final boolean binary;

    /** The width of a binary count. Version 4.0 does not state it, so there it is 0 until the first one is read. */
    private long sizeBytes;

    /** Reads the body of $MeshFormat. */
    GmshInput(ByteScanner scanner) throws InputException {
        this.scanner = scanner;
        String stated = scanner.word();
        version = switch (stated.replaceFirst("(\\.\\d)0+$", "$1")) {
            case "2", "2.0", "2.1", "2.2" -> Version.V2;
            case "4", "4.0" -> Version.V40;
            case "4.1" -> Version.V41;
            default -> throw unknownVersion(scanner.place(), stated);
        };
        binary = scanner.whole() != 0;
        long dataSize = scanner.whole();
        if (binary) {
            if (dataSize != Long.BYTES && !(dataSize == Integer.BYTES && version == Version.V41)) {
                throw damaged("binary values cannot have " + dataSize + " bytes");
            }
            sizeBytes = version == Version.V40 ? 0 : dataSize;
            readByteOrder();
        }
    }

    static InputException unknownVersion(Place place, String version) {
        return new InputException(
                place,
                "Gmsh's format version " + Suggestions.quote(version) + " cannot be read; versions 2.x, 4.0 and 4.1"
                        + " can. Convert the file: gmsh FILE -save -format msh41 -o NEW.msh");
    }

    private void readByteOrder() throws InputException {
        beginSection();
        scanner.beginBinary(ByteOrder.LITTLE_ENDIAN);
        int one = scanner.int32();
        if (Integer.reverseBytes(one) == 1) {
            scanner.beginBinary(ByteOrder.BIG_ENDIAN);
        } else if (one != 1) {
            throw damaged("the file is declared binary, but lacks the mark of its byte order");
        }
    }

    Version version() {
        return version;
    }

    boolean isBinary() {
        return binary;
    }

    Place place() {
        return scanner.place();
    }

    /** Moves from a line of text to the values that follow it. */
    void beginSection() throws InputException {
        if (binary) {
            scanner.restOfLine();
            scanner.skipLineEnd();
        }
    }

    /** A C int. */
    int integer() throws InputException {
        return binary ? scanner.int32() : textInteger();
    }

    /** A C int that is text even in a binary file. */
    int textInteger() throws InputException {
        long value = scanner.whole();
        if (value != (int) value) {
            throw damaged(value + " is too large for its place");
        }
        return (int) value;
    }

    double real() throws InputException {
        return binary ? scanner.float64() : scanner.real();
    }

    void skipReals(int count) throws InputException {
        for (int i = 0; i < count; i++) {
            if (binary) {
                scanner.float64();
            } else {
                scanner.word(); // the box of an empty entity may be infinite
            }
        }
    }

    void skipIntegers(int count) throws InputException {
        for (int i = 0; i < count; i++) {
            integer();
        }
    }

    /** The tag of a node or an element. */
    long tag() throws InputException {
        return binary && version != Version.V41 ? scanner.int32() : size();
    }

    /** A count of version 4, which is a C size_t or unsigned long. */
    int count(String what) throws InputException {
        return plausible(size(), what);
    }

    /** A count that is text even in a binary file. */
    int textCount(String what) throws InputException {
        return plausible(scanner.whole(), what);
    }

    /** A count that is a C int. */
    int shortCount(String what) throws InputException {
        return plausible(integer(), what);
    }

    /** The dimension of an entity. */
    int dimension() throws InputException {
        int dimension = integer();
        if (dimension < 0 || dimension > 3) {
            throw damaged("an entity cannot have dimension " + dimension);
        }
        return dimension;
    }

    InputException damaged(String cause) {
        return Values.damaged(place(), cause);
    }

    private long size() throws InputException {
        if (!binary) {
            return scanner.whole();
        }
        if (sizeBytes == 0) {
            sizeBytes = scanner.peekInt64() >>> Integer.SIZE == 0 ? Long.BYTES : Integer.BYTES;
        }
        return sizeBytes == Long.BYTES ? scanner.int64() : Integer.toUnsignedLong(scanner.int32());
    }

    private int plausible(long count, String what) throws InputException {
        if (count < 0 || count > Math.min(scanner.size(), Integer.MAX_VALUE)) {
            throw damaged("the file cannot hold the " + count + " " + what + " that it announces");
        }
        return (int) count;
    }
}
