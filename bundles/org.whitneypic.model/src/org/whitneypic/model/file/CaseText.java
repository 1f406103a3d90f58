package org.whitneypic.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** The text of a case file, well-formed or not, with the encoding that it lies in. Immutable. */
public final class CaseText {

    /** No text, in UTF-8. */
    public static final CaseText EMPTY = new CaseText("", Encoding.PLAIN);

    private final String text;
    private final Encoding encoding;

    CaseText(String text, Encoding encoding) {
        this.text = text;
        this.encoding = encoding;
    }

    /** Reads a file, whose encoding is found from its bytes. */
    public static CaseText read(Path path) throws InputException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(CaseFile.LARGEST + 1);
        } catch (IOException cause) {
            throw InputException.unreadable(path, cause);
        }
        checkSize(bytes.length, path);
        Encoding encoding = Encoding.of(bytes);
        return new CaseText(Encoding.withoutMark(encoding.decode(bytes)), encoding);
    }

    static void checkSize(int size, Path path) throws InputException {
        if (size > CaseFile.LARGEST) {
            throw new InputException(
                    Place.of(path),
                    "the file is larger than the limit for a case, " + (CaseFile.LARGEST >> 20)
                            + " MiB. Keep meshes and long lists of particles in files of their own.");
        }
    }

    /** The characters, without a byte order mark. */
    public String text() {
        return text;
    }

    /** Another text in the same encoding. */
    public CaseText with(String other) {
        return new CaseText(other, encoding);
    }

    /** Writes a file atomically, in this encoding unless the text needs UTF-8. */
    public void write(Path target) throws IOException {
        byte[] bytes = encoding.encode(text);
        AtomicFile.write(target, out -> out.write(bytes));
    }

    Encoding encoding() {
        return encoding;
    }
}
