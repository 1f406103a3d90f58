package org.whitneypic.simulation.source;

/**
 * A point or a velocity, in Cartesian components.
 *
 * @param x the first component
 * @param y the second component
 * @param z the third component
 */
public record Vector3(double x, double y, double z) {

    /** The origin, or rest. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /**
     * {@return the sum}
     *
     * @param other the vector to add
     */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /**
     * {@return the difference}
     *
     * @param other the vector to subtract
     */
    public Vector3 minus(Vector3 other) {
        return plus(other.times(-1));
    }

    /**
     * {@return the vector product}
     *
     * @param other the second factor
     */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /**
     * {@return this vector, scaled}
     *
     * @param factor multiplies each component
     */
    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    /**
     * {@return the scalar product}
     *
     * @param other the second factor
     */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** {@return the length} */
    public double norm() {
        return Math.sqrt(dot(this));
    }
}
