package org.whitneypic.simulation.gmsh;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.TextFile;

/**
 * Where a user's Gmsh is, and where its meshes are kept. The workbench and the command share both.
 *
 * @param setting the file that holds the program chosen in the preferences
 * @param cache the folder of meshes
 */
public record GmshInstallation(Map<String, String> environment, Path setting, Path cache) {

    /** The environment variable that names the program. It goes before the preference, and that before PATH. */
    public static final String VARIABLE = "WHITNEY_GMSH";

    /** A system property that names one folder for the setting and the cache, in place of the user's. */
    public static final String FOLDER_PROPERTY = "org.whitneypic.gmsh.folder";

    private static final int MOST_SETTING_BYTES = 1 << 16;
    private static final String REMEDY = "Install it (sudo apt install gmsh, or from https://gmsh.info). If it is not"
            + " on PATH, name it in Window > Preferences > Gmsh, or in " + VARIABLE + ".";

    /** In the folders that the operating system has for this user. */
    public static GmshInstallation ofUser() {
        return new GmshInstallation(
                System.getenv(),
                folder("XDG_CONFIG_HOME", "APPDATA", ".config").resolve("gmsh-program"),
                folder("XDG_CACHE_HOME", "LOCALAPPDATA", ".cache").resolve("gmsh"));
    }

    private static Path folder(String unix, String windows, String inHome) {
        String given = System.getProperty(FOLDER_PROPERTY);
        return given != null
                ? Path.of(given)
                : Stream.of(unix, windows)
                        .flatMap(name -> Stream.ofNullable(System.getenv(name)))
                        .map(Path::of)
                        .filter(Path::isAbsolute)
                        .findFirst()
                        .orElse(Path.of(System.getProperty("user.home"), inHome))
                        .resolve("whitney");
    }

    /** The program chosen in the preferences, or nothing. */
    public String preferred() throws InputException {
        return Files.exists(setting)
                ? TextFile.read(setting, MOST_SETTING_BYTES).strip()
                : "";
    }

    /** Chooses a program; an empty name leaves the choice to PATH. */
    public void prefer(String program) throws IOException {
        Files.createDirectories(setting.resolveSibling(""));
        AtomicFile.write(setting, out -> out.write(program.getBytes(StandardCharsets.UTF_8)));
    }

    /** The first Gmsh on PATH. Relative entries do not count: they could lead into a folder that came with a case. */
    public Optional<Path> onPath() {
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(path)
                .flatMap(folder -> Stream.of("gmsh", "gmsh.exe").map(name -> folder + File.separator + name))
                .flatMap(name -> program(name).stream())
                .findFirst();
    }

    /** The program at a full path, if there is one. */
    public static Optional<Path> program(String name) {
        try {
            return Optional.of(Path.of(name))
                    .filter(path -> path.isAbsolute() && Files.isRegularFile(path) && Files.isExecutable(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The program that is to mesh a file. */
    Path programFor(Path source) throws InputException {
        String variable = environment.getOrDefault(VARIABLE, "");
        String named = variable.isBlank() ? preferred() : variable;
        if (named.isEmpty()) {
            return onPath().orElseThrow(() ->
                    new InputException(Place.of(source), "meshing it needs Gmsh, which was not found. " + REMEDY));
        }
        String where = variable.isBlank() ? "Window > Preferences > Gmsh" : VARIABLE;
        return program(named)
                .orElseThrow(() -> new InputException(
                        Place.of(source),
                        "meshing it needs Gmsh, but " + where + " names " + named
                                + ", which is not the full path of a program. Correct that, or clear it to use PATH."));
    }
}
