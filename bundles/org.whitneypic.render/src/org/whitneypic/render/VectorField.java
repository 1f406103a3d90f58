package org.whitneypic.render;

import org.whitneypic.engine.output.FieldSnapshot;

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

    /** The length of one of the x, y, z triples in an array. */
    static double length(double[] vectors, int index) {
        double x = vectors[3 * index];
        double y = vectors[3 * index + 1];
        double z = vectors[3 * index + 2];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
