package org.whitneypic.editor.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What some files looked like from outside at one moment. Unlike the workspace's notices, it also serves files that lie
 * outside the workspace or on a network drive.
 */
public final class Stamps {

    /** Of no files, so never stale. */
    public static final Stamps NONE = new Stamps(Map.of(), false);

    /** Always stale. */
    public static final Stamps UNKNOWN = new Stamps(Map.of(), true);

    private final Map<Path, Optional<Stamp>> files;
    private final boolean unknown;

    private Stamps(Map<Path, Optional<Stamp>> files, boolean unknown) {
        this.files = files;
        this.unknown = unknown;
    }

    /** The files as they are now. Take it before reading them, and no change is missed. */
    public static Stamps of(List<Path> paths) {
        return new Stamps(paths.stream().distinct().collect(Collectors.toMap(path -> path, Stamps::stamp)), false);
    }

    /** Whether any of the files has since changed, come or gone. */
    public boolean areStale() {
        return unknown
                || files.entrySet().stream()
                        .anyMatch(file -> !stamp(file.getKey()).equals(file.getValue()));
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(now.size(), now.lastModifiedTime(), Files.isReadable(file)));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private record Stamp(long size, FileTime modified, boolean readable) {}
}
