package org.whitneypic.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.whitneypic.engine.state.Archive;

/**
 * What the diagnostics and the track tables held at a checkpoint, by their paths in the run's folder. It follows the
 * engine's state, and a checkpoint may lack it: then the file's CRC stands there, which is too small to be the tag.
 */
public final class TableMarks {
    static final TableMarks NONE = new TableMarks(Map.of());

    private static final long TAG = 0x534D5553574F5257L;

    private final Map<String, RowSum.Mark> marks;

    TableMarks(Map<String, RowSum.Mark> marks) {
        this.marks = new TreeMap<>(marks);
    }

    static TableMarks read(Archive archive) throws IOException {
        if (archive.number(0) != TAG) {
            return NONE;
        }
        Map<String, RowSum.Mark> marks = new HashMap<>();
        for (long left = archive.number(0); left > 0; left--) {
            String table = new String(archive.bytes(new byte[0]), StandardCharsets.UTF_8);
            if (!FileNames.isTable(table)) {
                throw new IOException("it names a table that no run has");
            }
            marks.put(table, new RowSum.Mark(archive.number(0), archive.number(0)));
        }
        return new TableMarks(marks);
    }

    void write(Archive archive) throws IOException {
        archive.number(TAG);
        archive.number(marks.size());
        for (Map.Entry<String, RowSum.Mark> table : marks.entrySet()) {
            archive.bytes(table.getKey().getBytes(StandardCharsets.UTF_8));
            archive.number(table.getValue().rows());
            archive.number(table.getValue().checksum());
        }
    }

    Map<String, RowSum.Mark> all() {
        return marks;
    }

    Optional<RowSum.Mark> of(String table) {
        return Optional.ofNullable(marks.get(table));
    }
}
