package org.whitneypic.engine.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.SharedMatrix;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.ranks.Team;

/**
 * Ideal sources that hold bodies at their voltages, each against the first held body in its part of the mesh.
 *
 * <p>A body's vacuum field w is that of 1 V on it, with the other held bodies at 0 V and the floating ones uncharged.
 * It has no curl, and no divergence off the held bodies, so adding it changes nothing but voltages. And w·[⋆ε]e depends
 * on nothing but the voltages in e, through the capacitances w·[⋆ε]w.
 */
final class VoltageSources {
    /**
     * One source, with this rank's share of its vacuum field and of that field's flux.
     *
     * @param held the body's number among the voltages
     * @param reference likewise that of the body that it is held against
     */
    record Source(int held, int reference, double[] field, double[] flux) {}

    private final Voltages voltages;
    private final Team team;

    /** How many of this rank's unknowns a vacuum field can have a part in. */
    private final int edges;

    private final List<Source> sources = new ArrayList<>();

    VoltageSources(Operators operators, Layouts layouts, Voltages voltages) {
        this.voltages = voltages;
        team = layouts.team();
        Share share = layouts.electric().share();
        edges = share.before(operators.forms().unknowns().edgeCount());
        if (voltages.count() < 2) {
            return;
        }
        var potentials = new Potentials(operators, operators.permittivity(), body -> !voltages.holds(body), layouts);
        var permittivity = new SharedMatrix(operators.permittivity(), layouts.electric(), layouts.electric());
        Map<Integer, Integer> references = new HashMap<>();
        for (int i = 0; i < voltages.count(); i++) {
            Integer reference =
                    references.putIfAbsent(operators.forms().bodies().part(voltages.body(i)), i);
            if (reference != null) {
                double[] field = share.of(voltages.unitStep(i, operators));
                potentials.impose(field, layouts.nodes().share().zeros());
                sources.add(new Source(i, reference, field, permittivity.times(field)));
            }
        }
    }

    /** The sources where a flux changes the field by its vacuum field, as it does if nothing conducts. */
    Regulator lossless() {
        return new Regulator(
                voltages, sources, sources.stream().map(Source::field).toArray(double[][]::new), edges, team);
    }

    /** The sources where the given solver turns a flux into a field. */
    Regulator through(Inverse.Solver solver) {
        double[][] responses = new double[sources.size()][];
        for (int k = 0; k < responses.length; k++) {
            responses[k] = sources.get(k).field.clone();
            solver.solve(sources.get(k).flux, responses[k]);
        }
        return new Regulator(voltages, sources, responses, edges, team);
    }
}
