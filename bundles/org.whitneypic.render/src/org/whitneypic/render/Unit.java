package org.whitneypic.render;

import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.Vec3;

/**
 * A unit times a power of a thousand.
 *
 * @param base the SI unit, such as "V/m", or nothing for a pure number
 * @param exponent of ten, a multiple of three
 */
public record Unit(String base, int exponent) {
    private static final String PREFIXES = "afpnµm kMGT";
    private static final int LEAST = -18;
    private static final int MOST = 12;

    /** The multiple in which a value of this size lies from 1 to under 1000. */
    public static Unit suiting(double magnitude, String base) {
        double size = Math.abs(magnitude);
        boolean usable = size >= 1e-300 && Double.isFinite(size);
        return new Unit(base, usable ? 3 * (int) Math.floor(Math.log10(size) / 3 + 1e-12) : 0);
    }

    /** The unit of length for a mesh, at any zoom. Metres serve down to a third of one. */
    public static Unit ofLengths(Bounds bounds) {
        Vec3 size = bounds.size();
        return suiting(3 * Math.max(size.x(), Math.max(size.y(), size.z())), "m");
    }

    /** What to divide SI values by. */
    public double factor() {
        return Math.pow(10, exponent);
    }

    /** Such as "kV/m", or "1e-21 C" past the everyday prefixes. */
    public String symbol() {
        if (exponent == 0) {
            return base;
        }
        return isPrefixed() ? PREFIXES.charAt((exponent - LEAST) / 3) + base : ("1e" + exponent + " " + base).strip();
    }

    /** An axis' title, such as "Time (ns)". */
    public String title(String name) {
        return symbol().isEmpty() ? name : name + " (" + symbol() + ")";
    }

    boolean isPrefixed() {
        return exponent != 0 && exponent >= LEAST && exponent <= MOST && !base.isEmpty();
    }
}
