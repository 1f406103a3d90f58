package org.whitneypic.simulation.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads one format of mesh file, for the extension point {@code org.whitneypic.simulation.meshReaders}. An
 * implementation has a public constructor without arguments, and keeps no state between calls.
 */
public interface MeshReader {
    /** The format's name, as users know it. */
    String title();

    /** How the names of its files end, without the first dot: {@code "msh"}. */
    List<String> extensions();

    /**
     * Whether a file is surely in this format. If no reader says so, the file's name decides.
     *
     * @param head up to 64 KB from the file's beginning, one character for each byte, after any byte-order mark
     */
    default boolean recognises(String head) {
        return false;
    }

    /**
     * Passes a file's content to a sink. Whitney then checks the mesh, as it does any other.
     *
     * @throws MeshException if the file has something that the user must correct
     */
    void read(Path file, MeshSink sink) throws IOException, MeshException;
}
