package org.whitneypic.render;

import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.mesh.Vec3;

/** The vectors that a snapshot holds for each cell. */
public enum VectorField {
    ELECTRIC("E", "V/m"),
    MAGNETIC("B", "T"),
    CURRENT("J", "A/m²");

    private final String symbol;
    private final String unit;

    VectorField(String symbol, String unit) {
        this.symbol = symbol;
        this.unit = unit;
    }

    public String symbol() {
        return symbol;
    }

    /** Such as "Electric field". */
    public String title() {
        return switch (this) {
            case ELECTRIC -> "Electric field";
            case MAGNETIC -> "Magnetic field";
            case CURRENT -> "Current density";
        };
    }

    String unit() {
        return unit;
    }

    double[] in(FieldSnapshot fields) {
        return switch (this) {
            case ELECTRIC -> fields.electric();
            case MAGNETIC -> fields.magnetic();
            case CURRENT -> fields.currentDensity();
        };
    }

    /** One of the x, y, z triples in an array. */
    static Vec3 at(double[] vectors, int index) {
        return new Vec3(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    /** The length of one of the x, y, z triples in an array. */
    static double length(double[] vectors, int index) {
        return at(vectors, index).norm();
    }
}
