package org.whitneypic.runs;

import java.util.List;
import org.whitneypic.engine.output.Measurement;

/**
 * A run's diagnostics so far, in bounded form.
 *
 * @param overview rows from the first to the latest, thinned evenly when they are many. Each carries the worst
 *     residuals of the rows that were dropped before it.
 * @param recent the latest rows with none left out, equally far apart in time, as a spectrum needs them
 */
public record History(List<Measurement> overview, List<Measurement> recent) {
    public static final History EMPTY = new History(List.of(), List.of());

    public History {
        overview = List.copyOf(overview);
        recent = List.copyOf(recent);
    }
}
