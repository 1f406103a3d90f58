package org.whitneypic.meshing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;

/** A mesh file that is open at its beginning, and the other files that it has led to. */
public final class OpenMeshFile {
    private static final int DEEPEST = 32;
    private static final int MOST_INCLUDED = 10_000;
    /** About the least that a node or an element takes in a text. */
    private static final int ENTRY_BYTES = 10;

    /** Reads another file. */
    @FunctionalInterface
    interface Inclusion {
        void read(ByteScanner scanner) throws InputException;
    }

    private final Path file;
    private final ByteScanner scanner;
    private final Set<Path> companions = new LinkedHashSet<>();
    private final Set<Path> counted = new HashSet<>();
    private final Allowance allowance;
    private long otherBytes;
    private int depth;
    private int included;

    OpenMeshFile(Path file, ByteScanner scanner) {
        this.file = file;
        this.scanner = scanner;
        this.allowance = new Allowance(() -> scanner.consumed() + otherBytes);
    }

    /** The file that the user named. */
    public Path file() {
        return file;
    }

    /** Notes that the mesh depends on another file. */
    public void dependsOn(Path other) {
        if (!other.equals(file)) {
            companions.add(other);
        }
    }

    ByteScanner scanner() {
        return scanner;
    }

    Allowance allowance() {
        return allowance;
    }

    Place place() {
        return Place.of(file);
    }

    List<Path> companions() {
        return List.copyOf(companions);
    }

    /** Reads a file that is named at some place: beside the file that names it, or else beside the main file. */
    void include(String name, Place place, Inclusion inclusion) throws InputException {
        if (depth == DEEPEST || included == MOST_INCLUDED) {
            throw new InputException(
                    place,
                    "files include each other more than " + DEEPEST + " deep or " + MOST_INCLUDED
                            + " times. Check that none includes itself.");
        }
        included++;
        depth++;
        read(find(name.replace('\\', '/'), place), place, inclusion);
        depth--;
    }

    /** Reads a file that some place leads to. Its first reading adds to the allowance, and any other draws on it. */
    void read(Path other, Place place, Inclusion inclusion) throws InputException {
        dependsOn(other);
        boolean first;
        try {
            first = counted.add(other.toRealPath());
            otherBytes += first ? Files.size(other) : 0;
        } catch (IOException cause) {
            throw InputException.unreadable(other, cause);
        }
        try (ByteScanner text = ByteScanner.open(other)) {
            inclusion.read(text);
            text.verify();
            allowance.spend(first ? 0 : text.produced() / ENTRY_BYTES, place);
        }
    }

    private Path find(String name, Place place) throws InputException {
        String missing = "the included file " + Suggestions.quote(name)
                + " is missing. Copy it beside this file, or correct its name.";
        try {
            return Stream.of(Path.of(place.file()), file)
                    .map(beside -> beside.resolveSibling(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new InputException(place, missing));
        } catch (InvalidPathException e) {
            throw new InputException(place, missing);
        }
    }
}
