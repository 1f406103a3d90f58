package org.whitneypic.simulation.gmsh;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.MeshFile;

/**
 * A script or STEP file that is to be meshed.
 *
 * @param size the longest edge that Gmsh is to aim at, in the file's unit
 */
public record GmshSource(Path file, OptionalDouble size) {

    /** Of a file, if its name is that of a script or a STEP file. */
    public static Optional<GmshSource> of(Path file) {
        return Gmsh.meshes(file) ? Optional.of(new GmshSource(file, OptionalDouble.empty())) : Optional.empty();
    }

    /** Of a case whose mesh is such a file, unless its path or size is wrong, which validation reports. */
    public static Optional<GmshSource> of(CaseFile file, Map<String, Formula> variables) {
        if (!(file.root().getMesh() instanceof MeshFile mesh) || mesh.getPath() == null) {
            return Optional.empty();
        }
        try {
            OptionalDouble size = sizeOf(mesh, Cases.scope(file.root(), variables));
            return of(file.resolve(mesh.getPath()))
                    .filter(_ -> size.isPresent() || mesh.getSize() == null)
                    .map(source -> new GmshSource(source.file, size));
        } catch (InvalidPathException reportedByValidation) {
            return Optional.empty();
        }
    }

    /** The size that a case's mesh file is given, if that is a positive number. */
    private static OptionalDouble sizeOf(MeshFile mesh, Scope scope) {
        try {
            double size = mesh.getSize() != null ? scope.number(mesh.getSize()) : 0;
            return size > 0 ? OptionalDouble.of(size) : OptionalDouble.empty();
        } catch (FormulaException reportedByValidation) {
            return OptionalDouble.empty();
        }
    }
}
