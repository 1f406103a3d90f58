package org.whitneypic.engine.forms;

import java.util.stream.IntStream;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A device's Whitney forms: their geometry and numbering, without any matrix. It is immutable. */
public final class Forms {
    private final Device device;
    private final Adjacency adjacency;
    private final Bodies bodies;
    private final WhitneyBasis basis;
    private final Interpolation interpolation;
    private final double[] measures;

    public Forms(Device device) {
        this.device = device;
        Mesh mesh = device.mesh();
        adjacency = new Adjacency(device);
        Simplex simplex = Simplex.of(mesh);
        Unknowns unknowns = Unknowns.of(adjacency);
        bodies = new Bodies(adjacency, unknowns.nodes());
        basis = new WhitneyBasis(simplex, new Gradients(mesh));
        interpolation = new Interpolation(simplex, basis.gradients(), unknowns);
        measures = IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::cellMeasure)
                .toArray();
    }

    public Device device() {
        return device;
    }

    public Mesh mesh() {
        return device.mesh();
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    public Bodies bodies() {
        return bodies;
    }

    public WhitneyBasis basis() {
        return basis;
    }

    public Unknowns unknowns() {
        return interpolation.unknowns();
    }

    public Interpolation interpolation() {
        return interpolation;
    }

    /** A cell's area or volume. */
    public double measure(int cell) {
        return measures[cell];
    }

    /** The cell that light crosses soonest, which as a rule sets the Courant limit. */
    public int limitingCell() {
        return IntStream.range(0, measures.length)
                .reduce((a, b) -> crossingTime(b) < crossingTime(a) ? b : a)
                .orElseThrow();
    }

    /** In s. */
    public double crossingTime(int cell) {
        double steepness = 0;
        for (int corner = 0; corner <= mesh().dimension(); corner++) {
            Vec3 slope = basis.gradients().vector(cell, corner);
            steepness += slope.dot(slope);
        }
        return Math.sqrt(
                adjacency.filling().permittivity(cell) * adjacency.filling().permeability(cell) / steepness);
    }
}
