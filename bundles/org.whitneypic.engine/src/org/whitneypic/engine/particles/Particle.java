package org.whitneypic.engine.particles;

/** One particle, taken out of its bin. Workers reuse these, so that a step allocates nothing. */
final class Particle {
    /** The value of {@link #entry} for a particle that starts its step inside a cell. */
    static final int INSIDE = -1;

    /** Its barycentric coordinates in its cell. */
    final double[] lambda;

    int species;
    int cell;
    long id;
    double weight;

    /** Its momentum over its mass, in m/s: γv, or v with the classical pusher. */
    double ux;

    double uy;
    double uz;

    /** What u gains when its flight ends. Only a newborn has any. */
    double laterX;

    double laterY;
    double laterZ;

    /** The time that it has yet to fly in this step, in s. */
    double flight;

    /** The corner opposite the facet by which it came in, or the one that absorbed it. */
    int entry;

    /** The facets that it has met in this step. */
    int hops;

    /** The ratio of v to u, which the walker works out. */
    double inverseGamma;

    /** That of all the real particles that it stands for, in C, which the walker works out. */
    double charge;

    Particle(int corners) {
        lambda = new double[corners];
    }

    void takeOff(double time) {
        flight = time;
        entry = INSIDE;
        hops = 0;
        laterX = 0;
        laterY = 0;
        laterZ = 0;
    }

    /** Flies with the given u, and takes up its present one on landing. */
    void defer(double x, double y, double z) {
        laterX = ux - x;
        laterY = uy - y;
        laterZ = uz - z;
        ux = x;
        uy = y;
        uz = z;
    }

    void land() {
        ux += laterX;
        uy += laterY;
        uz += laterZ;
    }

    double momentumSquared() {
        return ux * ux + uy * uy + uz * uz;
    }

    /** The number or 0, whichever is larger, exactly and with no branch to mispredict. */
    static double positivePart(double value) {
        return (value + Math.abs(value)) / 2;
    }
}
