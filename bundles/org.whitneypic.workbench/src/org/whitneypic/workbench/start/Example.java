package org.whitneypic.workbench.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.Parameter;

/**
 * An example case, as its own file describes it: in its {@code description}, or else in its first comment.
 *
 * @param summary the first paragraph
 * @param expectation the paragraph that begins with "Expect", or nothing
 * @param companions the files that it needs, relative to its folder
 */
public record Example(Path file, String title, String summary, String expectation, List<Path> companions) {
    private static final String SUFFIX = ".wpic";
    private static final Pattern COMMENT = Pattern.compile("<!--(.*?)-->", Pattern.DOTALL);
    private static final Pattern BREAK = Pattern.compile("\\R\\s*\\R|(?<=\\.)\\s+(?=Expect\\b)");

    /** The cases in a folder, by name. One that cannot be read is left out. */
    public static List<Example> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .flatMap(file -> read(file).stream())
                    .toList();
        }
    }

    private static Optional<Example> read(Path file) {
        CaseFile loaded;
        try {
            loaded = CaseFile.load(file);
        } catch (InputException broken) {
            return Optional.empty();
        }
        Matcher comment = COMMENT.matcher(loaded.text());
        String text =
                Objects.requireNonNullElse(loaded.root().getDescription(), comment.find() ? comment.group(1) : "");
        List<String> paragraphs = BREAK.splitAsStream(text.strip())
                .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
                .toList();
        String words = stem(file).replace('-', ' ');
        return Optional.of(new Example(
                file,
                words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1),
                paragraphs.isEmpty() ? "" : paragraphs.getFirst(),
                paragraphs.stream()
                        .skip(1)
                        .filter(paragraph -> paragraph.startsWith("Expect"))
                        .findFirst()
                        .orElse(""),
                companions(loaded)));
    }

    /** The mesh with its Gmsh script, the tables of fields, and whatever file a source's parameter names. */
    private static List<Path> companions(CaseFile loaded) {
        List<String> named = new ArrayList<>();
        if (loaded.root().getMesh() instanceof MeshFile mesh && mesh.getPath() != null) {
            named.add(mesh.getPath());
            named.add(mesh.getPath().replaceFirst("\\.msh$", ".geo"));
        }
        loaded.root().eAllContents().forEachRemaining(element -> {
            if (element instanceof Parameter parameter && parameter.getValue() != null) {
                named.add(parameter.getValue());
            } else if (element instanceof AppliedTable table && table.getPath() != null) {
                named.add(table.getPath());
            }
        });
        Path folder = loaded.resolve(".").toAbsolutePath().normalize();
        return named.stream()
                .filter(name -> new File(folder.toFile(), name).isFile())
                .map(name -> folder.resolve(name).normalize())
                .filter(file -> file.startsWith(folder))
                .map(folder::relativize)
                .distinct()
                .toList();
    }

    private static String stem(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - SUFFIX.length());
    }

    public String name() {
        return stem(file);
    }

    /** Its picture, {@code pictures/NAME.svg}, if it has one. */
    Optional<Path> picture() {
        return Optional.of(file.resolveSibling("pictures").resolve(name() + ".svg"))
                .filter(Files::isRegularFile);
    }

    /** Writes the case, under a new name, and all that it needs. The copies are writable whatever the originals are. */
    public void copyTo(Path caseFile) throws IOException {
        for (Path companion : companions) {
            Path copy = caseFile.resolveSibling(companion);
            Files.createDirectories(copy.getParent());
            AtomicFile.write(copy, out -> Files.copy(file.resolveSibling(companion), out));
        }
        AtomicFile.write(caseFile, out -> Files.copy(file, out));
    }
}
