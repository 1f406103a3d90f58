package org.whitneypic.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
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
    static final String OPENPMD = "openpmd";
    static final String TRACKS = "tracks";
    static final List<String> SNAPSHOT_FOLDERS = List.of(CSV, VTK, OPENPMD, TRACKS);
    static final String ITERATIONS = "particles-%T.h5";
    static final String FIELDS = "fields";
    static final String EDGES = "edges";

    /** What an atomic write leaves behind if the process is killed in the middle of it. */
    private static final Pattern DRAFT = Pattern.compile("\\.[0-9a-f-]{36}\\.part");

    private static final Pattern STEP = Pattern.compile("-(\\d{1,18})\\.(csv|vtu|h5)$");
    private static final String UNSAFE = "/\\:*?\"<>|%";
    private static final int LONGEST_NAME_BYTES = 160;

    private FileNames() {}

    static boolean isDraft(Path file) {
        return DRAFT.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Whether a path in a run's folder is that of the diagnostics or of some species' tracks. */
    static boolean isTable(String path) {
        return DIAGNOSTICS.equals(path) || path.matches(TRACKS + "/particles-[^\\x00-\\x1F/\\\\:*?\"<>|]++");
    }

    /** What the names of a species' files begin with. Characters that some file systems forbid become %XX. */
    static String particles(Species species) {
        var safe = new StringBuilder();
        int bytes = 0;
        for (int c : species.name().codePoints().toArray()) {
            String part = c < ' ' || UNSAFE.indexOf(c) >= 0 || Character.getType(c) == Character.SURROGATE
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

    static String iteration(long step) {
        return ITERATIONS.replace("%T", Long.toString(step));
    }

    static String track(Species species) {
        return particles(species) + ".csv";
    }

    /** The step that a snapshot's file is named after. */
    static OptionalLong step(String name) {
        Matcher step = STEP.matcher(name);
        return step.find() ? OptionalLong.of(Long.parseLong(step.group(1))) : OptionalLong.empty();
    }

    static String series(String stem) {
        return stem + ".pvd";
    }

    /** Matches "folder/name" of every snapshot, series, track and draft that a run with these species can write. */
    static Pattern snapshots(List<Species> species) {
        String stems =
                species.stream().map(s -> "|" + Pattern.quote(particles(s))).collect(Collectors.joining());
        return Pattern.compile(String.join(
                "|",
                CSV + "/(" + EDGES + stems + ")-\\d+\\.csv",
                VTK + "/(" + FIELDS + stems + ")(-\\d+\\.vtu|\\.pvd)",
                OPENPMD + "/particles-\\d+\\.h5",
                TRACKS + "/((?!)" + stems + ")\\.csv",
                "\\w+/" + DRAFT));
    }
}
