package org.whitneypic.engine.fields;

import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.Unknowns;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;

/** Which rank holds which unknowns: each goes with the first cell that has it. It serves set-up only. */
public record Layouts(Partition partition, Layout nodes, Layout electric, Layout magnetic) {
    public static Layouts of(Unknowns unknowns, Partition partition, Team team) {
        return new Layouts(
                partition,
                of(unknowns.nodes(), partition, team),
                of(unknowns.electric(), partition, team),
                of(unknowns.magnetic(), partition, team));
    }

    private static Layout of(Numbering numbering, Partition partition, Team team) {
        int[] owners = new int[numbering.count()];
        numbering.forEach((unknown, _, cell, _) -> owners[unknown] = partition.ownerOfCell(cell));
        return new Layout(team, owners.length, unknown -> owners[unknown]);
    }

    public Team team() {
        return nodes.team();
    }

    /** The layout of so many numbers for each cell. */
    Layout cells(int width) {
        return partition.layout(team(), width);
    }
}
