package org.whitneypic.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.pic.SnapshotFormat;

/** The formats in which a run writes snapshots; with none, it writes no snapshots. */
public record SnapshotFormats(Set<SnapshotFormat> formats) {

    /** Keeps a copy, in the order of the enumeration. */
    public SnapshotFormats {
        Set<SnapshotFormat> copy = EnumSet.noneOf(SnapshotFormat.class);
        copy.addAll(formats);
        formats = Collections.unmodifiableSet(copy);
    }

    /**
     * Reads names separated by spaces or commas.
     *
     * @throws IllegalArgumentException if one names no format
     */
    public static SnapshotFormats of(String text) {
        Set<SnapshotFormat> formats = EnumSet.noneOf(SnapshotFormat.class);
        for (String name : text.split("[\\s,]+", -1)) {
            SnapshotFormat format = SnapshotFormat.get(name.toLowerCase(Locale.ROOT));
            if (format != null) {
                formats.add(format);
            } else if (!name.isEmpty()) {
                throw new IllegalArgumentException(Suggestions.quote(name) + " is not a snapshot format.");
            }
        }
        return new SnapshotFormats(formats);
    }

    /** The names as a case file holds them. */
    public String text() {
        return formats.stream().map(SnapshotFormat::getLiteral).collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return text();
    }
}
