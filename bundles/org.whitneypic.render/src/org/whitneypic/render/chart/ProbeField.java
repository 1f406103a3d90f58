package org.whitneypic.render.chart;

import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.mesh.Vec3;

/** A field that probes record. */
public enum ProbeField {
    E("V/m"),
    B("T");

    private final String symbol;

    ProbeField(String symbol) {
        this.symbol = symbol;
    }

    String unit() {
        return symbol;
    }

    Vec3 of(FieldValue value) {
        return this == E ? value.electric() : value.magnetic();
    }
}
