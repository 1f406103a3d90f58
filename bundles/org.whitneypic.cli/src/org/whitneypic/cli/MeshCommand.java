package org.whitneypic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshFiles;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Causes;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.catalog.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code whitney mesh}. */
@Command(
        name = "mesh",
        sortOptions = false,
        description = {
            "Describe or convert a mesh file, or the mesh of a case.",
            "Lengths are in the file's own unit. The groups are the names that a case's boundaries and sources can use."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney mesh examples/meshes/ball.msh",
            "  whitney mesh examples/cyclotron.wpic --json",
            "  whitney mesh old.msh --out new.msh"
        })
final class MeshCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A Gmsh file, or a case (*.wpic).")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print the description as JSON.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write the mesh as Gmsh 4.1 text, *.msh.")
    @Nullable
    Path out;

    MeshCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Path target = out;
        if (target != null) {
            check(target);
        }
        LoadedMesh loaded = endsWith(file, ".wpic")
                ? new Planner(SourceCatalog.installed()).mesh(CaseFile.load(file))
                : MeshFiles.read(file);
        terminal.report(loaded.warnings());
        if (target != null && !write(loaded.mesh(), target)) {
            return ExitCode.FAILED;
        }
        var report = new MeshReport(loaded.mesh());
        terminal.out().println(json ? report.json() : report.text());
        return ExitCode.DONE;
    }

    private void check(Path target) throws InputException {
        if (!endsWith(target, ".msh")) {
            throw new InputException(
                    Place.of(target), "only Gmsh files can be written. Give a name that ends in .msh.");
        }
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling(""))) {
            throw new InputException(Place.of(target), "its folder does not exist. Make it, or choose another.");
        }
        try {
            if (Files.exists(target) && Files.isSameFile(file, target)) {
                throw new InputException(Place.of(target), "this is the file being read. Give --out another name.");
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private boolean write(Mesh mesh, Path target) {
        try {
            GmshWriter.write(mesh, target);
            terminal.err().println("Wrote " + target);
            return true;
        } catch (IOException e) {
            terminal.err().println(target + ": cannot be written: " + Causes.of(e) + ". Choose another place.");
            return false;
        }
    }

    private static boolean endsWith(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
