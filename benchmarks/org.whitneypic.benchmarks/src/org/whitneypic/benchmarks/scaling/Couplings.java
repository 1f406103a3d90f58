package org.whitneypic.benchmarks.scaling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.whitneypic.benchmarks.Box;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Hodge;
import org.whitneypic.engine.forms.Incidence;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.forms.Unknowns;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;

/** The matrices that a step multiplies by, on a box between conductors. Their patterns decide who reads what. */
final class Couplings {
    final Mesh mesh;
    final Unknowns unknowns;
    final SparseMatrix collector;
    final SparseMatrix curl;
    final SparseMatrix curlTransposed;
    final SparseMatrix permittivity;
    final SparseMatrix reluctivity;

    /** Of the electric unknowns, by the rule of the engine's Gauss–Seidel sweeps, which it keeps to itself. */
    final int[] colours;

    Couplings(Device device) {
        var forms = new Forms(device);
        mesh = device.mesh();
        unknowns = forms.unknowns();
        collector = unknowns.electric().collector();
        curl = Incidence.curl(Simplex.of(mesh), unknowns);
        curlTransposed = curl.transposed();
        permittivity = Hodge.assemble(mesh, unknowns.electric(), forms.basis()::electric, _ -> 1);
        reluctivity = Hodge.assemble(mesh, unknowns.magnetic(), forms.basis()::magnetic, _ -> 1);
        colours = new int[permittivity.rows()];
        Arrays.setAll(colours, this::firstFreeColour);
    }

    static Device enclose(Box box) {
        Mesh mesh = box.mesh();
        return new Device(
                mesh,
                mesh.groups().stream()
                        .filter(group -> group.dimension() == 2)
                        .map(group -> new Wall(group, Impact.REFLECT, Surface.CONDUCTOR))
                        .toList());
    }

    private int firstFreeColour(int row) {
        var taken = new BitSet();
        IntStream.range(permittivity.start(row), permittivity.start(row + 1))
                .map(permittivity::column)
                .filter(column -> column < row)
                .forEach(column -> taken.set(colours[column]));
        return taken.nextClearBit(0);
    }

    int colourCount() {
        return Arrays.stream(colours).max().orElseThrow() + 1;
    }
}
