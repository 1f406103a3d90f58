package org.whitneypic.runs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.output.Measurement;

/** Collects rows into a {@link History}, at a constant cost for each. Thread-safe. */
final class HistoryBuffer {
    static final int MOST_OVERVIEW = 4096;
    static final int MOST_RECENT = 8192;

    private final ArrayDeque<Measurement> recent = new ArrayDeque<>();
    private List<Measurement> overview = new ArrayList<>();

    /** The latest row since the last one in the overview, with the worst residuals since then. */
    private @Nullable Measurement pending;

    /** The latest row, if it is out of step with the recent ones. */
    private @Nullable Measurement stray;

    private long rows;
    private long stride = 1;
    private long spacing;

    synchronized void add(Measurement row) {
        addRecent(row);
        Measurement merged = pending == null ? row : merged(pending, row);
        pending = merged;
        if (rows++ % stride == 0) {
            overview.add(merged);
            pending = null;
            if (overview.size() > MOST_OVERVIEW) {
                halve();
            }
        }
    }

    /**
     * A run's last row may come early. It is left out, since it would spoil a spectrum. A row after such a one
     * shows that the run was resumed with another spacing, and the recent rows begin anew with these two.
     */
    private void addRecent(Measurement row) {
        if (stray != null) {
            recent.clear();
            recent.addLast(stray);
        }
        if (recent.size() == 1) {
            spacing = row.step() - recent.getLast().step();
        }
        stray = recent.isEmpty() || row.step() - recent.getLast().step() == spacing ? null : row;
        if (stray == null) {
            recent.addLast(row);
        }
        if (recent.size() > MOST_RECENT) {
            recent.removeFirst();
        }
    }

    private void halve() {
        List<Measurement> kept = new ArrayList<>(List.of(overview.getFirst()));
        for (int i = 2; i < overview.size(); i += 2) {
            kept.add(merged(overview.get(i - 1), overview.get(i)));
        }
        overview = kept;
        stride *= 2;
    }

    private static Measurement merged(Measurement earlier, Measurement later) {
        return later.withResiduals(
                Math.max(earlier.gaussResidual(), later.gaussResidual()),
                DoubleStream.concat(earlier.energyResidual().stream(), later.energyResidual().stream())
                        .max(),
                Math.max(earlier.magneticResidual(), later.magneticResidual()));
    }

    synchronized History history() {
        List<Measurement> all = new ArrayList<>(overview);
        if (pending != null) {
            all.add(pending);
        }
        return new History(all, List.copyOf(recent));
    }
}
