package org.whitneypic.launch.ranks;

import java.nio.file.Path;
import java.util.Optional;

/** Picks a run's folder, and the cause of a failure, out of what {@code mpirun whitney run} prints. */
final class Transcript {
    private static final String FOLDER = "Writing to ";
    private static final String FAILED = "Failed after ";
    private static final int STOPPED = 3;
    private static final int SIGNALLED = 128;

    /** Open MPI frames its own remarks with such lines. */
    private static final String RULE = "-----";

    private boolean began;
    private boolean framed;
    private Optional<String> lastWord = Optional.empty();

    /** Takes the next line, and gives the run's folder if that line names it. */
    Optional<Path> add(String line) {
        if (!began && line.startsWith(FOLDER)) {
            began = true;
            lastWord = Optional.empty();
            return Optional.of(Path.of(line.substring(FOLDER.length())));
        }
        if (line.startsWith(RULE)) {
            framed = !framed;
        } else if (!framed && !line.isBlank() && (began ? line.startsWith(FAILED) : !line.startsWith(" "))) {
            lastWord = Optional.of(line);
        }
        return Optional.empty();
    }

    /** Why the command failed, if it did. Before a run has its folder, the last thing that it says is the cause. */
    Optional<String> failure(int exitCode, boolean stopped) {
        if (exitCode == 0 || exitCode == STOPPED || stopped) {
            return Optional.empty();
        }
        if (exitCode > SIGNALLED) {
            return Optional.of("A rank was ended by signal " + (exitCode - SIGNALLED)
                    + ", and the others with it. If nobody killed it, the machine may have run out of memory.");
        }
        return lastWord.or(() -> Optional.of(
                "The ranks have failed, with exit code " + exitCode + ". Their output in the Console says why."));
    }
}
