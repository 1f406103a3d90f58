package org.whitneypic.simulation.gmsh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.results.Causes;
import org.whitneypic.simulation.ScratchFolder;
import org.whitneypic.simulation.ShellCommand;

/**
 * Meshes scripts and STEP files, and keeps the meshes. A script can run commands, and Gmsh runs one that lies beside a
 * STEP file too, so call {@link #mesh} only when the user has asked for just that.
 *
 * <p>The cache has two steps. The fingerprint of the version, the options and the files named in plain words leads to
 * the log of the last run. That tells which files Gmsh really read, and their fingerprint leads to the mesh.
 */
public final class Gmsh {

    private static final List<String> OPTIONS = List.of("-3", "-v", "4");

    /** A STEP file has no sizes, so its curved faces get so many cells to a full turn. */
    private static final List<String> STEP_OPTIONS = List.of("-clcurv", "24");

    private static final long VERSION_SECONDS = 20;
    private static final Pattern VERSION = Pattern.compile("^\\d+\\.\\d+\\S*", Pattern.MULTILINE);
    private static final Map<Program, String> VERSIONS = new ConcurrentHashMap<>();

    private record Program(Path file, FileTime modified) {}

    private final GmshInstallation installation;

    public Gmsh(GmshInstallation installation) {
        this.installation = installation;
    }

    /** The Gmsh that the user has chosen or installed. */
    public static Gmsh ofUser() {
        return new Gmsh(GmshInstallation.ofUser());
    }

    /** Whether a file is one to mesh, by its name. */
    public static boolean meshes(Path file) {
        return hasExtension(file, ".geo", ".step", ".stp");
    }

    private static boolean hasExtension(Path file, String... extensions) {
        return Stream.of(extensions).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** The files and folders that change when a file's mesh does: its inputs, the choice of Gmsh and the cache. */
    public static List<Path> watched(Path file) {
        GmshInstallation user = GmshInstallation.ofUser();
        return Stream.concat(
                        inputs(file).stream(),
                        Stream.of(user.setting(), user.cache()).filter(_ -> meshes(file)))
                .toList();
    }

    /** A file, with those that it brings in by name if it is one to mesh. */
    public static List<Path> inputs(Path file) {
        try {
            return meshes(file) ? ScriptFiles.inputs(List.of(file)) : List.of(file);
        } catch (IOException reportedOnReading) {
            return List.of(file);
        }
    }

    /**
     * The mesh of a source as it is now, if there is one. It never runs the source.
     *
     * @throws InputException if the source or Gmsh is missing
     */
    public Optional<MeshInput> cached(GmshSource wanted) throws InputException {
        Path source = wanted.file();
        try {
            String key = key(wanted);
            if (!Files.exists(logFile(key))) {
                return Optional.empty();
            }
            return Optional.of(entry(key, GmshLog.read(source, logFile(key))))
                    .filter(input -> Files.exists(input.file()));
        } catch (IOException e) {
            throw InputException.unreadable(source, e);
        }
    }

    /** The same, or a refusal that says how to ask for the mesh. */
    MeshInput require(GmshSource wanted) throws InputException {
        Path source = wanted.file();
        String argument =
                wanted.size().isPresent() ? "CASE, with the same --set if any" : ShellCommand.quoted(source.toString());
        return cached(wanted)
                .orElseThrow(() -> new InputException(
                        Place.of(source),
                        "Gmsh has not meshed it as it is now. Gmsh's scripts can run commands, so Whitney waits to be"
                                + " asked. If you trust the file, press Mesh with Gmsh in the editor, or run:"
                                + " whitney mesh " + argument));
    }

    /**
     * Runs a source through Gmsh, unless its mesh is in the cache.
     *
     * @throws OperationCanceledException if the monitor is cancelled, which ends Gmsh and what it has started
     */
    public MeshInput mesh(GmshSource wanted, IProgressMonitor monitor) throws InputException {
        Path source = wanted.file();
        Optional<MeshInput> known = cached(wanted);
        if (known.isPresent()) {
            return known.get();
        }
        try (var scratch = new ScratchFolder(
                Files.createTempDirectory(Files.createDirectories(installation.cache()), "meshing-"))) {
            String key = key(wanted);
            Path output = scratch.path().resolve("log");
            Path made = scratch.path().resolve("mesh.msh").toAbsolutePath();
            List<String> command = new ArrayList<>();
            command.add(installation.programFor(source).toString());
            command.add("./" + source.getFileName()); // never taken for an option
            Path sizing = made.resolveSibling("size.opt");
            if (wanted.size().isPresent()) { // read after the source, whose own limit would override an option
                Files.writeString(
                        sizing,
                        "Mesh.CharacteristicLengthMax = " + wanted.size().getAsDouble() + ";\n");
                command.add(sizing.toString());
            }
            command.addAll(options(source));
            command.addAll(List.of("-o", made.toString()));
            Path folder = source.toAbsolutePath().resolveSibling("");
            int exit = GmshProcess.run(command, folder, scratch.path(), output, monitor::isCanceled);
            GmshLog log = GmshLog.read(source, output);
            List<Problem> errors = log.problems(Severity.ERROR);
            if (!errors.isEmpty()) {
                throw new InputException(errors);
            }
            if (exit != 0 || !Files.exists(made)) {
                throw new InputException(
                        Place.of(source),
                        "Gmsh ended with exit code " + exit + " and no mesh. Open the file in Gmsh to see why.");
            }
            if (!key.equals(key(wanted))) {
                throw new InputException(Place.of(source), "it changed while Gmsh was meshing it. Mesh it again.");
            }
            Files.deleteIfExists(sizing); // as it is when the entry is looked up
            MeshInput input = entry(key, log);
            Files.move(made, input.file(), StandardCopyOption.ATOMIC_MOVE);
            byte[] said = String.join("\n", log.lines()).getBytes(StandardCharsets.UTF_8);
            AtomicFile.write(logFile(key), out -> out.write(said));
            return input;
        } catch (IOException e) {
            throw new InputException(
                    Place.of(source),
                    "it could not be meshed: " + Causes.of(e) + ". Check that " + installation.cache()
                            + " can be written.");
        }
    }

    private static List<String> options(Path source) {
        return hasExtension(source, ".geo")
                ? OPTIONS
                : Stream.concat(OPTIONS.stream(), STEP_OPTIONS.stream()).toList();
    }

    private String key(GmshSource wanted) throws IOException, InputException {
        Path source = wanted.file();
        if (!Files.readAttributes(source, BasicFileAttributes.class).isRegularFile()) {
            throw new InputException(Place.of(source), "it is not a file. Name a .geo or STEP file.");
        }
        return ScriptFiles.hash(
                version(source) + options(source) + wanted.size() + source.getFileName(),
                ScriptFiles.inputs(List.of(source)));
    }

    private Path logFile(String key) {
        return installation.cache().resolve(key + ".log");
    }

    private MeshInput entry(String key, GmshLog log) throws IOException {
        List<Path> read = log.inputs().stream()
                .flatMap(name -> ScriptFiles.beside(log.source(), name).stream())
                .toList();
        Path mesh = installation.cache().resolve(ScriptFiles.hash(key, ScriptFiles.inputs(read)) + ".msh");
        return new MeshInput(log.source(), mesh, log.problems(Severity.WARNING));
    }

    private String version(Path source) throws IOException, InputException {
        Path file = installation.programFor(source);
        var program = new Program(file, Files.getLastModifiedTime(file));
        String version = VERSIONS.get(program);
        if (version == null) {
            version = askVersion(file)
                    .orElseThrow(() -> new InputException(
                            Place.of(source),
                            "meshing it needs Gmsh, but " + file + " does not tell its version. Check that it starts,"
                                    + " or name another in Window > Preferences > Gmsh."));
            VERSIONS.put(program, version);
        }
        return version;
    }

    private static Optional<String> askVersion(Path program) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(VERSION_SECONDS);
        try (var scratch = new ScratchFolder(Files.createTempDirectory("whitney-gmsh-"))) {
            Path output = scratch.path().resolve("log");
            GmshProcess.run(
                    List.of(program.toString(), "--version"),
                    scratch.path(),
                    scratch.path(),
                    output,
                    () -> System.nanoTime() - deadline > 0);
            Matcher version = VERSION.matcher(Files.readString(output, StandardCharsets.ISO_8859_1));
            return version.find() ? Optional.of(version.group()) : Optional.empty();
        } catch (IOException | OperationCanceledException e) {
            return Optional.empty();
        }
    }
}
