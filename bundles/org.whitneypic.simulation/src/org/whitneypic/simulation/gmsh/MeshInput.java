package org.whitneypic.simulation.gmsh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshFiles;
import org.whitneypic.simulation.catalog.MeshReaders;

/**
 * Where the mesh of a file that a user names is to be read.
 *
 * @param source the file that the user names
 * @param file the source itself, or what Gmsh has made of it
 * @param warnings those of Gmsh
 */
public record MeshInput(Path source, Path file, List<Problem> warnings) {

    public MeshInput {
        warnings = List.copyOf(warnings);
    }

    /**
     * Of a mesh file, a script or a STEP file. It never runs the file.
     *
     * @throws InputException if Gmsh has yet to mesh it, with the way to ask for that
     */
    public static MeshInput of(Path source, OptionalDouble size) throws InputException {
        return Gmsh.meshes(source)
                ? Gmsh.ofUser().require(new GmshSource(source, size))
                : new MeshInput(source, source, List.of());
    }

    /** The same, with the cells' size left to the file. */
    public static MeshInput of(Path source) throws InputException {
        return of(source, OptionalDouble.empty());
    }

    /** The mesh. Its problems are placed at the source, since that is where they can be mended. */
    public LoadedMesh read() throws InputException {
        if (file.equals(source)) {
            return MeshReaders.installed().read(file);
        }
        try {
            LoadedMesh loaded = MeshFiles.read(file);
            List<Path> included = Gmsh.inputs(source).stream()
                    .skip(1)
                    .filter(Files::isRegularFile)
                    .toList();
            return new LoadedMesh(loaded.mesh(), atSource(loaded.warnings()), included);
        } catch (InputException e) {
            throw new InputException(atSource(e.problems()));
        }
    }

    private List<Problem> atSource(List<Problem> problems) {
        Stream<Problem> moved = problems.stream()
                .map(each -> new Problem(each.severity(), Place.of(source), "in Gmsh's mesh: " + each.message()));
        return Stream.concat(moved, warnings.stream()).toList();
    }
}
