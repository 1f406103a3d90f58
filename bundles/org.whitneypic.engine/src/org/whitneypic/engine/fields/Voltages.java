package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.engine.forms.Bodies;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Group;

/** The bodies that are held at a voltage. */
final class Voltages {
    private final Operators operators;
    private final int[] bodies;
    private final ScalarField[] voltages;
    private final double[] applied;
    private final double[] rises;
    private final double[] potential;

    Voltages(Operators operators, List<Electrode> electrodes) {
        this.operators = operators;
        Map<Integer, ScalarField> held = new LinkedHashMap<>();
        for (Electrode electrode : electrodes) {
            Group facets = operators.device().walls().get(electrode.wall()).facets();
            facets.members()
                    .forEach(facet -> held.putIfAbsent(operators.bodies().ofFacet(facet), electrode.voltage()));
        }
        bodies = held.keySet().stream().mapToInt(body -> body).toArray();
        voltages = held.values().toArray(ScalarField[]::new);
        applied = new double[bodies.length];
        rises = new double[operators.unknowns().nodes().count()];
        potential = new double[rises.length];
    }

    int count() {
        return bodies.length;
    }

    int body(int index) {
        return bodies[index];
    }

    boolean holds(int body) {
        return Arrays.stream(bodies).anyMatch(each -> each == body);
    }

    /** In V. */
    double at(int index, double time) {
        return voltages[index].at(0, 0, 0, time);
    }

    /**
     * Adds to e the step in potential at the bodies' surfaces by which their voltages have risen since the last call.
     */
    void raise(double[] e, double time) {
        boolean risen = false;
        for (int i = 0; i < bodies.length; i++) {
            double now = at(i, time);
            rises[bodies[i]] = now - applied[i];
            risen |= now != applied[i];
            applied[i] = now;
        }
        if (risen) {
            addRises(e);
        }
    }

    /** The field of 1 V on one body, and 0 V on every other node. */
    double[] unitStep(int index) {
        double[] e = new double[operators.gradient().rows()];
        Arrays.fill(rises, 0);
        rises[bodies[index]] = 1;
        addRises(e);
        return e;
    }

    private void addRises(double[] e) {
        for (int node = 0; node < potential.length; node++) {
            int body = operators.bodies().ofNode(node);
            potential[node] = body == Bodies.NONE ? 0 : rises[body];
        }
        for (int i = 0; i < e.length; i++) {
            e[i] -= operators.gradient().rowTimes(i, potential);
        }
    }

    void archive(Archive archive) throws IOException {
        archive.reals(applied);
    }
}
