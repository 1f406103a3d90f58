package org.whitneypic.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.results.Causes;
import org.whitneypic.results.Destination;
import org.whitneypic.results.StoredRun;

/** Where a sweep is stored: what it is, a run's folder for each point, and what was collected from them. */
public record SweepFolder(Path path) {
    /** The folder diode.sweep for diode.wpic. */
    public static SweepFolder beside(Path caseFile) {
        return new SweepFolder(caseFile.resolveSibling(stem(caseFile) + ".sweep"));
    }

    static String stem(Path caseFile) {
        return String.valueOf(caseFile.getFileName()).replaceFirst("(?i)\\.wpic$", "");
    }

    /** Whether a sweep has been stored here. */
    public boolean exists() {
        return Files.isRegularFile(definition());
    }

    /** The sweep that was stored here last. */
    public Sweep read() throws InputException {
        requireSweep();
        return SweepFile.read(definition());
    }

    /** The CSV table, with a row for each point. */
    public Path table() {
        return path.resolve("sweep.csv");
    }

    /** The plot, as PNG. */
    public Path picture() {
        return path.resolve("sweep.png");
    }

    /** The job array script. */
    public Path script() {
        return path.resolve("sweep.sbatch");
    }

    /** The folder of a point's run. */
    public Path of(Point point) {
        return points().resolve(point.folderName());
    }

    private Path points() {
        return path.resolve("points");
    }

    private Path definition() {
        return path.resolve("sweep.json");
    }

    void requireSweep() throws InputException {
        if (!exists()) {
            throw new InputException(
                    Place.of(path),
                    "there is no sweep in this folder. Begin one with: whitney sweep CASE --vary NAME=VALUES");
        }
    }

    /** Refuses a folder in which a sweep would replace what it cannot account for. */
    void check() throws InputException {
        if (exists()) {
            read();
            return;
        }
        if (new StoredRun(path).exists()) {
            throw new InputException(Place.of(path), "this is a single run's folder. Choose another with --out.");
        }
        new Destination.At(path, false).check();
        for (Path file : List.of(table(), picture(), script())) {
            if (Files.exists(file) && !Files.isDirectory(points())) {
                throw new InputException(
                        Place.of(file),
                        "a sweep would replace this file, which is no part of one. Move it, or choose another"
                                + " folder with --out.");
            }
        }
    }

    void store(Sweep sweep) throws InputException {
        try {
            if (!Files.isDirectory(points())) {
                Files.createDirectories(points());
            }
            write(definition(), SweepFile.text(sweep, path));
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    static void write(Path file, String text) throws InputException {
        try {
            AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    static InputException unwritable(Path place, IOException cause) {
        return new InputException(
                Place.of(place),
                "this cannot be written (" + Causes.of(cause) + "). Mend that, or choose another folder with --out.");
    }
}
