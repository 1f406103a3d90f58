package org.whitneypic.engine.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.PackedMatrix;
import org.whitneypic.engine.algebra.Poisson;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.algebra.SparseMatrix;
import org.whitneypic.engine.forms.Bodies;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.mesh.Vec3;

/** Poisson's equation for the electric field, with each body either kept at its potential or left with its charge. */
final class Potentials {
    private final PackedMatrix collector;
    private final Poisson poisson;
    private final double[] charges;

    /**
     * Sets the equation up.
     *
     * @param permittivity [⋆ε], or what stands in for it
     * @param floats whether a body keeps its charge, and not its potential
     */
    Potentials(Operators operators, SparseMatrix permittivity, IntPredicate floats, Layouts layouts) {
        Forms forms = operators.forms();
        Bodies bodies = forms.bodies();
        Vec3[] nodePlaces = Places.ofNodes(forms.mesh(), forms.unknowns().nodes());
        List<Vec3> places = new ArrayList<>();
        int[] unknowns = new int[nodePlaces.length];
        for (int node = 0; node < unknowns.length; node++) {
            int body = bodies.ofNode(node);
            if (body == Bodies.NONE || body == node && floats.test(body)) {
                unknowns[node] = places.size();
                places.add(nodePlaces[node]);
            } else {
                unknowns[node] = body == node ? -1 : unknowns[body];
            }
        }
        var selection = new SparseBuilder(unknowns.length, places.size());
        IntStream.range(0, unknowns.length)
                .filter(node -> unknowns[node] >= 0)
                .forEach(node -> selection.add(node, unknowns[node], 1));
        SparseMatrix spread = selection.build();
        SparseMatrix collected = spread.transposed();
        Layout layout = layouts.nodes().along(places.size(), i -> collected.column(collected.start(i)));
        collector = new PackedMatrix(collected, layout, layouts.nodes());
        poisson = new Poisson(
                operators.gradient().times(spread),
                permittivity,
                places.toArray(Vec3[]::new),
                layouts.electric(),
                layout);
        charges = layout.share().zeros();
    }

    /** Adds to e the gradient field that makes Gauss' law hold for the given charges at the nodes. */
    void impose(double[] e, double[] q) {
        collector.multiply(q, charges);
        poisson.impose(e, charges);
    }
}
