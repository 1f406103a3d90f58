package org.whitneypic.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/**
 * The two newest checkpoints in a run's folder.
 *
 * @param folder the run's
 */
public record Checkpoints(Path folder) {
    /** The subfolder that holds them. */
    public static final String NAME = "checkpoints";

    private static final Pattern FILE = Pattern.compile("step-(\\d{1,18})\\.ckpt");

    /** Whether a file in the subfolder is a checkpoint, or what a killed run left of one. */
    public static boolean isOurs(Path file) {
        return step(file) >= 0 || FileNames.isDraft(file);
    }

    /**
     * Writes a checkpoint atomically and syncs it. Only then does it remove all others but the newest earlier one; a
     * later one is damaged, or the run would not be here.
     */
    public void write(Checkpoint.Saver state, long step, String fingerprint) throws IOException {
        Path directory = Files.createDirectories(folder.resolve(NAME));
        Path file = directory.resolve("step-" + step + ".ckpt");
        AtomicFile.write(file, out -> Checkpoint.write(out, step, fingerprint, state));
        sync(directory);
        List<Path> all = newestFirst();
        Optional<Path> before = all.stream()
                .filter(other -> step(other) >= 0 && step(other) < step)
                .findFirst();
        for (Path other : all) {
            if (!other.equals(file) && !before.equals(Optional.of(other))) {
                Files.deleteIfExists(other);
            }
        }
    }

    /** Makes the new name last through a loss of power, where the system can sync a folder. */
    static void sync(Path directory) throws IOException {
        if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(directory)) {
                channel.force(true);
            }
        }
    }

    /** The newest checkpoint that is whole. Each damaged one after it is reported. */
    public Optional<Checkpoint> newestIntact(Consumer<Problem> warnings) throws InputException {
        List<Path> files;
        try {
            files = newestFirst();
        } catch (IOException e) {
            throw InputException.unreadable(folder.resolve(NAME), e);
        }
        for (Path file : files.stream().filter(each -> step(each) >= 0).toList()) {
            try {
                return Optional.of(Checkpoint.verify(file));
            } catch (IOException e) {
                warnings.accept(Problem.warning(
                        Place.of(file), "this checkpoint is damaged (" + Causes.of(e) + "), so it is passed over."));
            }
        }
        return Optional.empty();
    }

    private List<Path> newestFirst() throws IOException {
        return FolderClaim.matching(folder.resolve(NAME), Checkpoints::isOurs).stream()
                .sorted(Comparator.comparingLong(Checkpoints::step).reversed())
                .toList();
    }

    /** -1 for a draft. */
    private static long step(Path file) {
        Matcher name = FILE.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Long.parseLong(name.group(1)) : -1;
    }
}
