package org.whitneypic.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.whitneypic.engine.fields.Operators;
import org.whitneypic.engine.forms.Bodies;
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
    private final VertexCharges fixed;
    private final VertexCharges background;

    /**
     * Opens the ledger at t = 0.
     *
     * @param neutralize whether a background cancels the charge at each vertex
     */
    ChargeLedger(Operators operators, Census census, Population population, boolean neutralize) {
        this.census = census;
        fixed = population.fixedCharges();
        background = population.background();
        if (neutralize) {
            background.add(-1, now());
        } else {
            cancelNetCharge(operators);
        }
    }

    /** Gauss' law has no solution for a net charge in a part of the mesh that no field line can leave. */
    private void cancelNetCharge(Operators operators) {
        Mesh mesh = operators.mesh();
        Bodies bodies = operators.bodies();
        Numbering nodes = operators.unknowns().nodes();
        int[] cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> bodies.isClosed(nodes.unknown(cell, 0)))
                .toArray();
        if (cells.length == 0) {
            return;
        }
        double[] q = now().at(nodes);
        double[] net = new double[q.length];
        double[] volumes = new double[q.length];
        IntStream.range(0, q.length).forEach(node -> net[bodies.part(node)] += q[node]);
        Arrays.stream(cells).forEach(cell -> volumes[bodies.part(nodes.unknown(cell, 0))] += operators.measure(cell));
        double[] centroid = operators.basis().simplex().centroid();
        for (int cell : cells) {
            int part = bodies.part(nodes.unknown(cell, 0));
            background.add(cell, -net[part] * operators.measure(cell) / volumes[part], centroid);
        }
    }

    Census census() {
        return census;
    }

    VertexCharges now() {
        VertexCharges charges = census.charges();
        charges.add(1, fixed);
        charges.add(1, background);
        return charges;
    }
}
