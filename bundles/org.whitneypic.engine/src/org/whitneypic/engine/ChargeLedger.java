package org.whitneypic.engine;

import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.particles.Census;
import org.whitneypic.mesh.Mesh;

/** All the charge that Gauss' law counts: the particles', and what is fixed in place. */
final class ChargeLedger {
    private final Census census;
    private final VertexCharges fixed;

    /** Opens the ledger at t = 0, with or without a background that cancels the charge then. */
    ChargeLedger(Mesh mesh, Census census, boolean neutralize) {
        this.census = census;
        fixed = new VertexCharges(mesh);
        if (neutralize) {
            fixed.add(-1, census.charges());
        }
    }

    Census census() {
        return census;
    }

    VertexCharges now() {
        VertexCharges charges = census.charges();
        charges.add(1, fixed);
        return charges;
    }
}
