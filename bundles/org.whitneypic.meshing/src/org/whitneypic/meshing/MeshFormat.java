package org.whitneypic.meshing;

import java.util.List;
import org.whitneypic.io.InputException;

/** A kind of mesh file that can be read. */
public interface MeshFormat {
    /** The name that users know it by. */
    String title();

    /** How its files' names end, in lower case and without the first dot. */
    List<String> extensions();

    /** Whether a file that begins with this text is surely of this kind. */
    boolean recognises(String head);

    /** The checked mesh, in the file's units. */
    LoadedMesh read(OpenMeshFile input) throws InputException;
}
