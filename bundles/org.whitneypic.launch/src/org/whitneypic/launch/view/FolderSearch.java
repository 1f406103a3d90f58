package org.whitneypic.launch.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.whitneypic.results.StoredRun;

/** Looks for run folders near a case: beside it, or one level further down, as in {@code results/strong}. */
final class FolderSearch {
    /** A case may lie in a home folder, so the lower level is searched only until this many entries have been seen. */
    private static final int MOST_ENTRIES = 10_000;

    private FolderSearch() {}

    /** The runs that a user means by choosing a folder: itself, the run that it is part of, or those in it. */
    static List<Path> meantBy(Path folder) {
        return Stream.of(folder, folder.resolveSibling(""))
                .filter(FolderSearch::isRun)
                .findFirst()
                .map(List::of)
                .orElseGet(() -> runsIn(folder));
    }

    static List<Path> runsIn(Path home) {
        List<Path> runs = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        entries(home).forEach(entry -> (isRun(entry) ? runs : others).add(entry));
        others.stream()
                .filter(Files::isDirectory)
                .flatMap(folder -> entries(folder).stream())
                .limit(MOST_ENTRIES)
                .filter(FolderSearch::isRun)
                .forEach(runs::add);
        return runs;
    }

    private static boolean isRun(Path entry) {
        return new StoredRun(entry).exists();
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .toList();
        } catch (IOException | UncheckedIOException goneOrClosedToUs) {
            return List.of();
        }
    }
}
