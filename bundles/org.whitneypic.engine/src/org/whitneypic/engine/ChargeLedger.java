package org.whitneypic.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whitneypic.engine.forms.Bodies;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.particles.Census;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.mesh.Mesh;

/**
 * The charge of a run's particles, and the charge that is fixed in place: backgrounds, and what insulators have caught.
 */
final class ChargeLedger {
    private final Census census;
    private final Population population;

    ChargeLedger(Census census, Population population) {
        this.census = census;
        this.population = population;
    }

    /**
     * Opens the ledger at t = 0, and gives the charge at all nodes.
     *
     * @param neutralize whether a background cancels the charge at each vertex
     */
    double[] open(Forms forms, boolean neutralize) {
        if (neutralize) {
            population.background().add(-1, now());
        } else {
            cancelNetCharge(forms);
        }
        return atAll(forms.unknowns().nodes());
    }

    private double[] atAll(Numbering nodes) {
        return population.everywhere(now()).at(nodes);
    }

    /** Gauss' law has no solution for a net charge in a part of the mesh that no field line can leave. */
    private void cancelNetCharge(Forms forms) {
        Mesh mesh = forms.mesh();
        Bodies bodies = forms.bodies();
        Numbering nodes = forms.unknowns().nodes();
        int[] cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> bodies.isClosed(nodes.unknown(cell, 0)))
                .toArray();
        if (cells.length == 0) {
            return;
        }
        double[] q = atAll(nodes);
        double[] net = new double[q.length];
        double[] volumes = new double[q.length];
        IntStream.range(0, q.length).forEach(node -> net[bodies.part(node)] += q[node]);
        Arrays.stream(cells).forEach(cell -> volumes[bodies.part(nodes.unknown(cell, 0))] += forms.measure(cell));
        double[] centroid = forms.basis().simplex().centroid();
        for (int cell : cells) {
            int part = bodies.part(nodes.unknown(cell, 0));
            population.background().add(cell, -net[part] * forms.measure(cell) / volumes[part], centroid);
        }
    }

    Census census() {
        return census;
    }

    /** In this rank's cells. */
    VertexCharges now() {
        VertexCharges charges = census.charges();
        charges.add(1, population.fixedCharges());
        charges.add(1, population.background());
        return charges;
    }
}
