package org.whitneypic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.VtuWriter;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.CourantLimit;
import org.whitneypic.simulation.MeshQuality;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.gmsh.Gmsh;
import org.whitneypic.simulation.gmsh.GmshSource;
import org.whitneypic.simulation.gmsh.MeshInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code whitney mesh}. */
@Command(
        name = "mesh",
        sortOptions = false,
        description = {
            "Describe or convert a mesh file, or the mesh of a case.",
            "A .geo or STEP file is meshed by Gmsh. Its scripts can run commands: mesh only files that you trust.",
            "Lengths are in the file's own unit. The groups are the names that a case's boundaries and sources can use."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney mesh examples/meshes/ball.msh",
            "  whitney mesh examples/cyclotron.wpic --json",
            "  whitney mesh gun.inp --out gun.msh"
        })
final class MeshCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A mesh file in any known format, or a case (*.wpic).")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            converter = Arguments.Settings.class,
            description = "Give a variable of the case another number or formula. May be repeated.")
    List<Arguments.Setting> settings = new ArrayList<>();

    @Option(names = "--courant", description = "Also find the Courant limit in vacuum, and the cell that sets it.")
    boolean courant;

    @Option(names = "--json", description = "Print the description as JSON.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write the mesh, as Gmsh 4.1 (*.msh) or VTK (*.vtu).")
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
        if (!settings.isEmpty() && !endsWith(file, ".wpic")) {
            throw new InputException(Place.of(file), "only a case has variables. Leave --set out, or name a case.");
        }
        var options = new RunOptions(
                Optional.empty(), OptionalLong.empty(), OptionalInt.empty(), CaseOptions.variables(settings));
        LoadedMesh loaded = load(options);
        terminal.report(loaded.warnings());
        if (target != null && !write(loaded.mesh(), target)) {
            return ExitCode.FAILED;
        }
        var report = new MeshReport(
                loaded.mesh(),
                MeshQuality.of(loaded.mesh()),
                courant ? Optional.of(CourantLimit.of(loaded.mesh(), Place.of(file))) : Optional.empty());
        terminal.out().println(json ? report.json() : report.text());
        return ExitCode.DONE;
    }

    private LoadedMesh load(RunOptions options) throws InputException {
        if (!endsWith(file, ".wpic")) {
            runGmsh(GmshSource.of(file));
            return MeshInput.of(file).read();
        }
        CaseFile named = CaseFile.load(file);
        runGmsh(GmshSource.of(named, options.variables()));
        return new Planner(SourceCatalog.installed()).mesh(named, options, new NullProgressMonitor());
    }

    /** This command is how a user asks for a script to be run. */
    private void runGmsh(Optional<GmshSource> source) throws InputException {
        Gmsh gmsh = Gmsh.ofUser();
        if (source.isPresent() && gmsh.cached(source.get()).isEmpty()) {
            terminal.err().println("Meshing " + source.get().file() + " with Gmsh");
            gmsh.mesh(source.get(), new NullProgressMonitor());
        }
    }

    private void check(Path target) throws InputException {
        if (!endsWith(target, ".msh") && !endsWith(target, ".vtu")) {
            throw new InputException(
                    Place.of(target), "only Gmsh and VTK files can be written. Give a name that ends in .msh or .vtu.");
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
            if (endsWith(target, ".vtu")) {
                VtuWriter.write(mesh, target);
            } else {
                GmshWriter.write(mesh, target);
            }
            terminal.err().println("Wrote " + target);
            return true;
        } catch (IOException e) {
            terminal.reportUnwritten(target, e);
            return false;
        }
    }

    private static boolean endsWith(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
