package org.whitneypic.simulation.loading;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Vector3;

/** A mesh's cell as sources see it. */
record MeshCell(Filling filling, int index) implements Cell {

    /** The cells with the given numbers, made as they are visited. */
    static Iterable<Cell> of(Filling filling, Supplier<IntStream> numbers) {
        return () -> numbers.get()
                .<Cell>mapToObj(index -> new MeshCell(filling, index))
                .iterator();
    }

    /** The number of a cell that a source hands back. */
    static int indexOf(Cell cell, Mesh mesh) {
        if (cell instanceof MeshCell own && own.filling.mesh().equals(mesh)) {
            return own.index;
        }
        throw new IllegalArgumentException("the cell is not one of this run's mesh");
    }

    /** The length of the legs of a right triangle or tetrahedron as large as the cell: a regular grid's spacing. */
    static double size(Mesh mesh, int cell) {
        double measure = mesh.cellMeasure(cell);
        return mesh.dimension() == 2 ? Math.sqrt(2 * measure) : Math.cbrt(6 * measure);
    }

    @Override
    public double volume() {
        return filling.mesh().cellMeasure(index);
    }

    @Override
    public double permittivity() {
        return filling.permittivity(index);
    }

    @Override
    public Vector3 point(double... barycentric) {
        if (barycentric.length != filling.mesh().dimension() + 1) {
            throw new IllegalArgumentException("a point needs one barycentric coordinate for each corner");
        }
        return Vectors.forSource(filling.mesh().position(index, barycentric));
    }
}
