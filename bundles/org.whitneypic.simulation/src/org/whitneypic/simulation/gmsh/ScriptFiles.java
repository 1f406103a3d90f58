package org.whitneypic.simulation.gmsh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.whitneypic.results.KeptCase;

/** Finds the files that a script brings in, and sums up their content, wherever their folder is. */
final class ScriptFiles {

    /** A larger file is data, and is not searched for names. */
    private static final long MOST_SCRIPT_BYTES = 64L << 20;

    private static final Pattern NAMING =
            Pattern.compile("\\b(?:Include|Merge|MergeWithBoundingBox|ShapeFromFile|ListFromFile|FileName)"
                    + "[\\s(=]*+[\"']([^\"'\\n]{1,4096})[\"']");

    private ScriptFiles() {}

    /** Some files, each with the options that Gmsh runs beside it and the files that it names, at any depth. */
    static List<Path> inputs(List<Path> first) throws IOException {
        Set<Path> found = new LinkedHashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(first);
        Set<Path> searched = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            Path file = waiting.remove();
            found.add(file);
            if (Files.isRegularFile(file) && searched.add(file.toRealPath())) {
                waiting.add(file.resolveSibling(file.getFileName() + ".opt"));
                if (Files.size(file) <= MOST_SCRIPT_BYTES) {
                    NAMING.matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                            .results()
                            .forEach(name -> beside(file, name.group(1)).ifPresent(waiting::add));
                }
            }
        }
        return List.copyOf(found);
    }

    static Optional<Path> beside(Path file, String name) {
        try {
            return Optional.of(file.resolveSibling(name.replaceFirst("^(\\./)+", "")));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** SHA-256 of some words and of each file's own. A missing file counts too. */
    static String hash(String words, List<Path> files) throws IOException {
        MessageDigest all = KeptCase.sha256();
        all.update(words.getBytes(StandardCharsets.UTF_8));
        for (Path file : files) {
            MessageDigest one = KeptCase.sha256();
            if (Files.isRegularFile(file)) {
                one.update((byte) 1);
                try (var sink = new DigestOutputStream(OutputStream.nullOutputStream(), one)) {
                    Files.copy(file, sink);
                }
            }
            all.update(one.digest());
        }
        return HexFormat.of().formatHex(all.digest());
    }
}
