package org.whitneypic.editor.design.sketch;

import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.parameter.Figures;

/** Words the place of the pointer. The unit follows. */
final class Readout {

    private Readout() {}

    static String of(Vec3 place) {
        return "x = " + Figures.of(place.x()) + ", y = " + Figures.of(place.y());
    }

    static String radius(double radius) {
        return "radius = " + Figures.of(radius);
    }
}
