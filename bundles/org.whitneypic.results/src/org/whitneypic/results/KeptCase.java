package org.whitneypic.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/**
 * The case as it was run, with the files that it reads, for a run's folder to keep. Each input lies in a folder that is
 * named after its content, so equal names cannot clash and no copy ever changes.
 *
 * @param content of the case file, whose paths name the copies
 * @param fingerprint what a resumed run must have in common with this one
 * @param mesh if it was made of a geometry in the case
 */
public record KeptCase(Content content, String fingerprint, List<Input> inputs, Optional<KeptMesh> mesh) {
    static final String FOLDER = "as-run";
    static final String CASE = "case.wpic";
    static final String FINGERPRINT = "fingerprint.txt";

    private static final int HASH_DIGITS = 16;
    private static final Pattern SHELF = Pattern.compile("[0-9a-f]{" + HASH_DIGITS + "}");

    public KeptCase {
        inputs = List.copyOf(inputs);
    }

    /** Saves a case file. */
    @FunctionalInterface
    public interface Content {
        void saveAs(Path file) throws IOException;
    }

    /**
     * A file that a case reads.
     *
     * @param hash its SHA-256 sum when it was read
     * @param path of its copy, as the kept case writes it
     */
    public record Input(Path source, String hash, String path) {
        public static Input of(Path source, String hash) {
            return new Input(source, hash, shelf(hash) + "/" + source.getFileName());
        }

        /** A file that is read along with this one, and keeps its place relative to it. */
        public Input companion(Path file, String itsHash) {
            Path folder = source.toAbsolutePath().normalize().resolveSibling("");
            Path whole = file.toAbsolutePath().normalize();
            Path name = whole.startsWith(folder) ? folder.relativize(whole) : whole.getFileName();
            return new Input(file, itsHash, shelf(hash) + "/" + name);
        }
    }

    /** The name of the folder for what has this hash. */
    static String shelf(String hash) {
        return hash.substring(0, HASH_DIGITS);
    }

    /** The folder of the run that keeps a case file, if it is a kept one. */
    public static Optional<Path> runOf(Path caseFile) {
        Path whole = caseFile.toAbsolutePath().normalize();
        return Optional.of(whole)
                .filter(path -> path.endsWith(Path.of(FOLDER, CASE)))
                .map(Path::getParent)
                .map(Path::getParent);
    }

    /** The SHA-256 sum of all that is left in a stream, in hexadecimal. */
    public static String hash(InputStream in) throws IOException {
        MessageDigest digest = sha256();
        new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** An input that is a copy in a run's folder, and no longer has the content that its place is named after. */
    public Optional<Path> damagedCopy(Path runFolder) {
        Path folder = runFolder.resolve(FOLDER).toAbsolutePath().normalize();
        for (Input input : inputs) {
            Path source = input.source().toAbsolutePath().normalize();
            if (source.startsWith(folder)) {
                String shelf = folder.relativize(source).getName(0).toString();
                if (SHELF.matcher(shelf).matches() && !input.path().startsWith(shelf)) {
                    return Optional.of(input.source());
                }
            }
        }
        return Optional.empty();
    }

    /** Replaces what a run's folder keeps. The inputs may be those that it keeps already. */
    void write(Path runFolder, Consumer<Problem> warnings) throws IOException {
        Path folder = Files.createDirectories(runFolder.resolve(FOLDER));
        AtomicFile.write(folder.resolve(FINGERPRINT), out -> out.write(fingerprint.getBytes(StandardCharsets.UTF_8)));
        Set<Path> wanted = new HashSet<>(List.of(folder.resolve(FINGERPRINT), folder.resolve(CASE)));
        if (mesh.isPresent()) {
            Path file = KeptMesh.file(runFolder, mesh.get().geometry());
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.write(file, mesh.get()::write);
            wanted.add(file);
        }
        for (Input input : inputs) {
            Path copy = folder.resolve(input.path());
            if (holds(copy, input.hash())) {
                wanted.add(copy);
            } else if (holds(input.source(), input.hash())) {
                Files.createDirectories(copy.resolveSibling(""));
                AtomicFile.write(copy, out -> Files.copy(input.source(), out));
                wanted.add(copy);
            } else {
                warnings.accept(Problem.warning(
                        Place.of(input.source()),
                        "this file has changed since it was read, so the run's folder keeps no copy of it."));
            }
        }
        content.saveAs(folder.resolve(CASE));
        removeAllBut(runFolder, wanted);
    }

    private static boolean holds(Path file, String hash) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return hash(in).equals(hash);
        }
    }

    /** Removes kept files, and the folders that this leaves empty. */
    static void removeAllBut(Path runFolder, Set<Path> wanted) throws IOException {
        Path folder = runFolder.resolve(FOLDER);
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        List<Path> ours = new ArrayList<>(List.of(folder, folder.resolve(CASE), folder.resolve(FINGERPRINT)));
        ours.addAll(FolderClaim.matching(folder, FileNames::isDraft));
        for (Path shelf : FolderClaim.matching(
                folder,
                each -> SHELF.matcher(String.valueOf(each.getFileName())).matches())) {
            try (Stream<Path> copies = Files.walk(shelf)) {
                copies.forEach(ours::add);
            }
        }
        ours.sort(Comparator.reverseOrder());
        for (Path each : ours) {
            if (!wanted.contains(each)
                    && (!Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS) || FolderClaim.isEmpty(each))) {
                Files.deleteIfExists(each);
            }
        }
    }
}
