package org.whitneypic.render.chart;

import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.mesh.Vec3;

/** A field that probes record. */
public enum ProbeField {
    E("V/m"),
    B("T");

    private final String unit;

    ProbeField(String unit) {
        this.unit = unit;
    }

    String unit() {
        return unit;
    }

    Vec3 of(FieldValue value) {
        return this == E ? value.electric() : value.magnetic();
    }
}
