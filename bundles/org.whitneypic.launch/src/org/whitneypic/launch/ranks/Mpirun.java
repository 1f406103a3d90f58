package org.whitneypic.launch.ranks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/**
 * The two programs that a run on several ranks is started with.
 *
 * @param launcher Open MPI's {@code mpirun}
 * @param whitney the product's start script
 */
public record Mpirun(Path launcher, Path whitney) {
    /** Each rank is a Java process of its own, so many more than cores would only exhaust the memory. */
    public static final int MOST_RANKS = Math.max(8, Runtime.getRuntime().availableProcessors());

    private static final Place PLACE = new Place("Ranks", 0);

    /** Ranks keep all cores for their threads, and talk through shared memory and the loopback interface alone. */
    private static final List<String> ON_THIS_MACHINE =
            List.of(("--quiet --host localhost --oversubscribe --bind-to none"
                            + " --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo")
                    .split(" "));

    /** The {@code mpirun} on the PATH, and the product that is running. */
    public static Mpirun installed() throws InputException {
        return find(Objects.toString(System.getenv("PATH"), ""), Path.of(System.getProperty("whitney.home", "")));
    }

    static Mpirun find(String searchPath, Path home) throws InputException {
        Path launcher = Arrays.stream(searchPath.split(File.pathSeparator))
                .map(folder -> Path.of(folder, "mpirun"))
                .filter(file -> file.isAbsolute() && Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        PLACE,
                        "more than one rank needs mpirun, which is not on the PATH. Install Open MPI (on Debian and"
                                + " Ubuntu: openmpi-bin), or use one rank."));
        if (home.toString().isEmpty()) {
            throw new InputException(
                    PLACE,
                    "ranks are processes of the Whitney product. Unpack it, and add -Dwhitney.home=ITS_FOLDER to"
                            + " eclipse.ini below -vmargs, or use one rank.");
        }
        Path whitney = home.toAbsolutePath().resolve("whitney");
        if (!Files.isExecutable(whitney)) {
            throw new InputException(
                    PLACE, "the ranks need " + whitney + ", which is missing. Install Whitney again, or use one rank.");
        }
        return new Mpirun(launcher, whitney);
    }

    /** The command that gives each of so many ranks these arguments of {@code whitney}. */
    public List<String> command(int ranks, List<String> arguments) {
        List<String> words = new ArrayList<>(List.of(launcher.toString(), "-np", Integer.toString(ranks)));
        if ("root".equals(System.getProperty("user.name"))) {
            words.add("--allow-run-as-root");
        }
        words.addAll(ON_THIS_MACHINE);
        words.add(whitney.toString());
        // To mpirun, a lone colon begins another program's command.
        for (String argument : arguments) {
            words.add(":".equals(argument) ? words.removeLast() + "=:" : argument);
        }
        return words;
    }
}
