package org.whitneypic.meshing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;

/** A mesh's text in some format. */
@FunctionalInterface
interface MeshText {
    void writeTo(Writer out) throws IOException;

    /** Creates or replaces a file, atomically and in UTF-8, unless the name of a picked group would not read back. */
    static void save(Mesh mesh, Path file, MeshText text) throws IOException {
        Optional<String> objection = mesh.groups().stream()
                .flatMap(group -> Group.objectionTo(group.name()).stream())
                .findFirst();
        if (objection.isPresent()) {
            throw new IOException(objection.get() + ", so rename it");
        }
        AtomicFile.write(file, stream -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                text.writeTo(out);
            }
        });
    }
}
