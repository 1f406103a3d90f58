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

    private static final double FAINT = 0.02;

    public History {
        overview = List.copyOf(overview);
        recent = List.copyOf(recent);
    }

    /**
     * Whether a linear scale would show the fields' energy as nothing beside the particles', all through the first
     * quarter of the run so far. The field of a few particles is mostly noise, and does not count.
     */
    public boolean fieldsStartFaint() {
        List<Measurement> start = overview.subList(0, Math.min(overview.size(), overview.size() / 4 + 2));
        double fields = start.stream()
                .mapToDouble(row -> row.electricEnergy() + row.magneticEnergy())
                .max()
                .orElse(0);
        return fields > 0 && start.stream().anyMatch(row -> fields < FAINT * row.kineticEnergy() && hasMany(row));
    }

    private static boolean hasMany(Measurement row) {
        return row.counts().stream().mapToLong(Long::longValue).sum() > FirstLook.FEW;
    }
}
