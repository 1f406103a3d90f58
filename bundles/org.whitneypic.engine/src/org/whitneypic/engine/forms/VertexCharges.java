package org.whitneypic.engine.forms;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Mesh;

/**
 * Charges shared among the corners of their cells by the Whitney 0-forms, in C. Whoever owns a cell may add to it.
 * Beside each sum stands the sum of its unsigned terms, which is the scale of its round-off.
 */
public final class VertexCharges {
    private final Mesh mesh;
    private final int corners;
    private final int firstCell;
    private final double[] signed;
    private final double[] unsigned;

    /** None, in all cells. */
    public VertexCharges(Mesh mesh) {
        this(mesh, 0, new double[mesh.cellCount() * (mesh.dimension() + 1)]);
    }

    private VertexCharges(Mesh mesh, int firstCell, double[] zeros) {
        this(mesh, firstCell, zeros, zeros.clone());
    }

    private VertexCharges(Mesh mesh, int firstCell, double[] signed, double[] unsigned) {
        this.mesh = mesh;
        this.firstCell = firstCell;
        this.signed = signed;
        this.unsigned = unsigned;
        corners = mesh.dimension() + 1;
    }

    /** None, in the same cells. */
    public VertexCharges none() {
        return new VertexCharges(mesh, firstCell, new double[signed.length]);
    }

    /** Those of the cells from a given one on, by a function that cuts them out of these or gathers them. */
    public VertexCharges moved(int fromCell, UnaryOperator<double[]> move) {
        return new VertexCharges(mesh, fromCell, move.apply(signed), move.apply(unsigned));
    }

    /** Corner by corner in each cell. It is not a copy. */
    public double[] signed() {
        return signed;
    }

    /** Likewise the sums of unsigned terms. */
    public double[] unsigned() {
        return unsigned;
    }

    /** Adds a point charge with the given barycentric coordinates, unless its cell is another rank's. */
    public void add(int cell, double charge, double[] lambda) {
        int at = (cell - firstCell) * corners;
        for (int corner = 0; corner < corners && at >= 0 && at < signed.length; corner++) {
            signed[at + corner] += charge * lambda[corner];
            unsigned[at + corner] += Math.abs(charge) * lambda[corner];
        }
    }

    /** Adds a multiple of other charges. */
    public void add(double factor, VertexCharges other) {
        Vectors.addTo(signed, factor, other.signed);
        Vectors.addTo(unsigned, Math.abs(factor), other.unsigned);
    }

    /** What one cell gives one of its corners. */
    public double share(int cell, int corner) {
        return signed[(cell - firstCell) * corners + corner];
    }

    /** The charge q at each node. Like the density, it needs all cells. */
    public double[] at(Numbering nodes) {
        return collect(nodes, signed);
    }

    private double[] collect(Numbering nodes, double[] shares) {
        double[] sums = new double[nodes.count()];
        for (int i = 0; i < shares.length; i++) {
            sums[nodes.unknown(i / corners, i % corners)] += shares[i];
        }
        return sums;
    }

    /** At each vertex, its node's charge and any further one, over its share of the cells around it, in C/m³. */
    public double[] density(Numbering nodes, double[] further) {
        double[] q = at(nodes);
        double[] shares = new double[signed.length];
        Arrays.setAll(shares, i -> mesh.cellMeasure(i / corners) / corners);
        double[] volumes = collect(nodes, shares);
        double[] density = new double[mesh.vertexCount()];
        for (int i = 0; i < signed.length; i++) {
            int node = nodes.unknown(i / corners, i % corners);
            density[mesh.cellVertex(i / corners, i % corners)] = (q[node] + further[node]) / volumes[node];
        }
        return density;
    }

    public void archive(Archive archive) throws IOException {
        archive.reals(signed);
        archive.reals(unsigned);
    }
}
