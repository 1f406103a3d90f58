package org.whitneypic.runs;

import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.VectorField;

/** What colours a run's mesh until the user says otherwise. */
public record FirstLook(Quantity quantity, boolean logarithmic) {
    /** So many particles can be told apart. */
    public static final int FEW = 100;

    /**
     * On triangles a few particles' E is mostly noise. A cut through tetrahedra misses their charge, and shows their E
     * only by decades.
     */
    public static FirstLook at(Picture picture) {
        int count =
                picture.particles().stream().mapToInt(ParticleSnapshot::count).sum();
        boolean few = count > 0 && count <= FEW;
        boolean flat = picture.fields().mesh().dimension() == 2;
        return new FirstLook(
                few && flat ? new Quantity.ChargeDensity() : new Quantity.Magnitude(VectorField.ELECTRIC),
                few && !flat);
    }
}
