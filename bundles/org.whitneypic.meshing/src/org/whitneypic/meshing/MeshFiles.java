package org.whitneypic.meshing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Reads mesh files. A file's content tells its format, or else the end of its name does. */
public final class MeshFiles {
    private static final int HEAD_BYTES = 1 << 16;

    private MeshFiles() {}

    /** The checked mesh in a file of a standard format, in the file's units. */
    public static LoadedMesh read(Path file) throws InputException {
        return read(file, List.of(StandardFormat.values()));
    }

    /** The same for some formats. Of those that know the content, one that also knows the name comes first. */
    public static LoadedMesh read(Path file, List<MeshFormat> formats) throws InputException {
        try (ByteScanner scanner = ByteScanner.open(file)) {
            byte[] bytes = scanner.peek(HEAD_BYTES);
            if (bytes.length == 0) {
                throw new InputException(Place.of(file), "the file is empty. Save the mesh again.");
            }
            String head = new String(bytes, StandardCharsets.ISO_8859_1);
            List<MeshFormat> byName =
                    formats.stream().filter(format -> isNamedFor(file, format)).toList();
            MeshFormat chosen = Stream.concat(byName.stream(), formats.stream())
                    .filter(format -> format.recognises(head))
                    .findFirst()
                    .or(() -> byName.stream().findFirst())
                    .orElseThrow(() -> new InputException(
                            Place.of(file),
                            "this is not a mesh in a known format. Save it as one of: "
                                    + formats.stream().map(MeshFormat::title).collect(Collectors.joining(", ")) + "."));
            var input = new OpenMeshFile(file, scanner);
            LoadedMesh loaded = chosen.read(input);
            scanner.verify();
            return new LoadedMesh(loaded.mesh(), loaded.warnings(), input.companions());
        }
    }

    private static boolean isNamedFor(Path file, MeshFormat format) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return format.extensions().stream()
                .anyMatch(end -> name.endsWith("." + end) || name.endsWith("." + end + ".gz"));
    }
}
