package org.whitneypic.meshing;

import java.nio.file.Path;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Reads mesh files. A file's content tells its format, whatever its name. */
public final class MeshFiles {
    private MeshFiles() {}

    /** The checked mesh in a file, in the file's units. */
    public static LoadedMesh read(Path file) throws InputException {
        try (ByteScanner scanner = ByteScanner.open(file)) {
            return GmshReader.read(scanner, Place.of(file));
        }
    }
}
