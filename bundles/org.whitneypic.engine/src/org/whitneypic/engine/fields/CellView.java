package org.whitneypic.engine.fields;

import java.util.function.IntUnaryOperator;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.ranks.Halo;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;

/** The unknowns that a rank's cells read: its own, followed by a halo of those that it shares with earlier cells. */
final class CellView {
    private final Numbering numbering;
    private final Halo halo;
    private final double[] values;

    CellView(Numbering whole, Layout layout, Partition partition) {
        Team team = layout.team();
        var needs = new Halo.Needs(layout);
        if (!team.isAlone()) {
            whole.forEachForm((unknown, _, cell, _) -> needs.add(partition.ownerOfCell(cell), unknown));
        }
        halo = new Halo(needs);
        int own = layout.share().count();
        IntUnaryOperator far = needs.places();
        numbering = team.isAlone()
                ? whole
                : whole.within(
                        partition.firstCell(team.rank()),
                        partition.endCell(team.rank()),
                        own + halo.count(),
                        unknown -> layout.owns(unknown) ? layout.place(unknown) : own + far.applyAsInt(unknown));
        values = new double[halo.count() == 0 ? 0 : numbering.count()];
    }

    /** The forms of this rank's cells, as places in what {@link #of} gives. */
    Numbering numbering() {
        return numbering;
    }

    /** The view of a vector, given each rank's share. Without a halo it is the share itself. */
    double[] of(double[] share) {
        halo.send(share);
        if (halo.count() == 0) {
            return share;
        }
        System.arraycopy(share, 0, values, 0, share.length);
        System.arraycopy(halo.receive(), 0, values, share.length, halo.count());
        return values;
    }
}
