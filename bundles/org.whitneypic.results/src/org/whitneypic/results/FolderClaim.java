package org.whitneypic.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** A folder that one run has to itself, with no earlier results in it. */
record FolderClaim(Path folder, FolderLock lock) {

    static FolderClaim of(Destination destination, List<Species> species) throws InputException {
        destination.check();
        Destination.At place = switch (destination) {
            case Destination.At at -> at;
            case Destination.Resumed(Path folder) -> new Destination.At(folder, false);
            case Destination.Beside(Path caseFile) -> new Destination.At(NumberedFolders.makeNext(caseFile), false);
        };
        return take(place.folder(), () -> earlierResults(place, species));
    }

    /** Takes a run's own folder again, and removes the drafts that a kill has left in it. */
    static FolderClaim again(Path folder) throws InputException {
        return take(folder, () -> drafts(folder));
    }

    /** Finds the files that must go, once no other run can be writing them. */
    @FunctionalInterface
    private interface Leftovers {
        List<Path> find() throws IOException, InputException;
    }

    private static FolderClaim take(Path folder, Leftovers leftovers) throws InputException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            FolderLock lock = FolderLock.take(folder).orElseThrow(() -> inUse(folder));
            try {
                remove(folder, leftovers.find());
            } catch (IOException | InputException e) {
                lock.close();
                throw e;
            }
            return new FolderClaim(folder, lock);
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    private static List<Path> drafts(Path folder) throws IOException {
        List<Path> drafts = matching(folder, FileNames::isDraft);
        for (String name : subfolders()) {
            drafts.addAll(matching(folder.resolve(name), FileNames::isDraft));
        }
        return drafts;
    }

    private static List<String> subfolders() {
        return Stream.concat(FileNames.SNAPSHOT_FOLDERS.stream(), Stream.of(Checkpoints.NAME))
                .toList();
    }

    /** The entries of a folder that pass a test; none if there is no such folder. */
    static List<Path> matching(Path folder, DirectoryStream.Filter<Path> wanted) throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, wanted)) {
                entries.forEach(files::add);
            }
        }
        return files;
    }

    /** Removes a run's files, and its folder if that leaves it empty. */
    static void clear(Path folder) throws InputException {
        FolderClaim claim = of(new Destination.At(folder, true), List.of());
        try {
            try (FolderLock _ = claim.lock()) {
                KeptCase.removeAllBut(folder, Set.of());
            }
            Files.deleteIfExists(folder.resolve(FileNames.LOCK));
            if (isEmpty(folder)) {
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    static void check(Destination.At place) throws InputException {
        checkFree(place.folder());
        try {
            earlierResults(place, List.of());
        } catch (IOException e) {
            throw unusable(place.folder(), e);
        }
    }

    static void checkFree(Path folder) throws InputException {
        checkWritable(folder);
        try {
            if (FolderLock.isHeld(folder)) {
                throw inUse(folder);
            }
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    static void checkWritable(Path folder) throws InputException {
        Path nearest = folder.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest)) {
            throw refusal(folder, nearest + " is a file, not a folder. Choose another folder with --out.");
        }
        if (!Files.isWritable(nearest)) {
            throw refusal(folder, "you may not write into " + nearest + ". Choose another folder with --out.");
        }
    }

    /**
     * The files to remove, with the summary last so that a removal cut short can be taken up again. Refuses a folder in
     * which the new run would replace a file that no earlier run accounts for.
     */
    private static List<Path> earlierResults(Destination.At place, List<Species> species)
            throws IOException, InputException {
        Path folder = place.folder();
        Path summary = folder.resolve(FileNames.SUMMARY);
        List<Path> earlier = new ArrayList<>();
        if (Files.exists(summary, LinkOption.NOFOLLOW_LINKS)) {
            List<Species> earlierSpecies = speciesIn(folder);
            if (!place.overwrite()) {
                throw refusal(
                        folder,
                        "this folder holds the results of an earlier run. Choose another folder with --out,"
                                + " go on with --resume, or replace them with --overwrite.");
            }
            earlier.addAll(resultFiles(folder, earlierSpecies));
            earlier.addAll(matching(folder, FileNames::isDraft));
            earlier.add(summary);
        }
        List<Path> foreign = resultFiles(folder, species);
        foreign.removeAll(Set.copyOf(earlier));
        if (!foreign.isEmpty()) {
            throw inTheWay(folder, foreign.getFirst());
        }
        return earlier;
    }

    private static List<Species> speciesIn(Path folder) throws InputException {
        Path summary = folder.resolve(FileNames.SUMMARY);
        try {
            return SummaryFile.read(summary).setup().species();
        } catch (InputException notOurs) {
            InputException refusal = inTheWay(folder, summary);
            refusal.addSuppressed(notOurs);
            throw refusal;
        }
    }

    private static List<Path> resultFiles(Path folder, List<Species> species) throws IOException {
        Pattern snapshots = FileNames.snapshots(species);
        List<Path> files = matching(folder.resolve(Checkpoints.NAME), Checkpoints::isOurs);
        for (String name : FileNames.SNAPSHOT_FOLDERS) {
            files.addAll(matching(
                    folder.resolve(name),
                    file -> snapshots.matcher(name + "/" + file.getFileName()).matches()));
        }
        if (Files.exists(folder.resolve(FileNames.DIAGNOSTICS), LinkOption.NOFOLLOW_LINKS)) {
            files.add(folder.resolve(FileNames.DIAGNOSTICS));
        }
        return files;
    }

    private static void remove(Path folder, List<Path> files) throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        for (String name : subfolders()) {
            Path subfolder = folder.resolve(name);
            if (!files.isEmpty() && Files.isDirectory(subfolder, LinkOption.NOFOLLOW_LINKS) && isEmpty(subfolder)) {
                Files.delete(subfolder);
            }
        }
    }

    static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> content = Files.list(folder)) {
            return content.findAny().isEmpty();
        }
    }

    private static InputException inTheWay(Path folder, Path file) {
        return refusal(
                folder,
                "a run would replace " + folder.relativize(file) + ", which is not part of any run that this version"
                        + " of Whitney can read. Move that file, or choose another folder with --out.");
    }

    private static InputException inUse(Path folder) {
        return refusal(
                folder, "another run is writing into this folder. Stop that run, or choose another folder with --out.");
    }

    static InputException unusable(Path folder, IOException cause) {
        return refusal(
                folder, "results cannot be written here (" + Causes.of(cause) + "). Choose another folder with --out.");
    }

    private static InputException refusal(Path folder, String message) {
        return new InputException(Place.of(folder), message);
    }
}
