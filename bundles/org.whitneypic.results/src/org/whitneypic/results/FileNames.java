package org.whitneypic.results;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.whitneypic.engine.setup.Species;

/** The names of the files in a run's folder. */
final class FileNames {
    static final String SUMMARY = "summary.json";
    static final String DIAGNOSTICS = "diagnostics.csv";
    static final String LOCK = ".lock";
    static final String CSV = "csv";
    static final String VTK = "vtk";
    static final String FIELDS = "fields";
    static final String EDGES = "edges";

    /** What an atomic write leaves behind if the process is killed in the middle of it. */
    private static final String DRAFT = "\\w+/\\.[0-9a-f-]{36}\\.part";

    private static final String UNSAFE = "/\\:*?\"<>|%";
    private static final int LONGEST_NAME_BYTES = 160;

    private FileNames() {}

    /** What the names of a species' files begin with. Characters that some file systems forbid become %XX. */
    static String particles(Species species) {
        var safe = new StringBuilder();
        int bytes = 0;
        for (int c : species.name().codePoints().toArray()) {
            String part = c < ' ' || UNSAFE.indexOf(c) >= 0
                    ? "%" + HexFormat.of().withUpperCase().toHexDigits((byte) c)
                    : Character.toString(c);
            bytes += part.getBytes(StandardCharsets.UTF_8).length;
            if (bytes > LONGEST_NAME_BYTES) {
                safe.append('~').append(Integer.toHexString(species.name().hashCode()));
                break;
            }
            safe.append(part);
        }
        return "particles-" + safe;
    }

    static String table(String stem, long step) {
        return stem + "-" + step + ".csv";
    }

    static String grid(String stem, long step) {
        return stem + "-" + step + ".vtu";
    }

    static String series(String stem) {
        return stem + ".pvd";
    }

    /** Matches "folder/name" of every snapshot, series and draft that a run with these species can write. */
    static Pattern snapshots(List<Species> species) {
        String stems =
                species.stream().map(s -> "|" + Pattern.quote(particles(s))).collect(Collectors.joining());
        return Pattern.compile(String.join(
                "|",
                CSV + "/(" + EDGES + stems + ")-\\d+\\.csv",
                VTK + "/(" + FIELDS + stems + ")(-\\d+\\.vtu|\\.pvd)",
                DRAFT));
    }
}
