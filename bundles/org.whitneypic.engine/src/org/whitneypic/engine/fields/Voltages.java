package org.whitneypic.engine.fields;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.mesh.Group;

/** The bodies that are held at a voltage. */
final class Voltages {
    private final int[] bodies;
    private final ScalarField[] voltages;

    Voltages(Forms forms, List<Electrode> electrodes) {
        Map<Integer, ScalarField> held = new LinkedHashMap<>();
        for (Electrode electrode : electrodes) {
            Group facets = forms.device().walls().get(electrode.wall()).facets();
            facets.members().forEach(facet -> held.putIfAbsent(forms.bodies().ofFacet(facet), electrode.voltage()));
        }
        bodies = held.keySet().stream().mapToInt(body -> body).toArray();
        voltages = held.values().toArray(ScalarField[]::new);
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

    /** The whole field of 1 V on one body, and 0 V on every other node. */
    double[] unitStep(int index, Operators operators) {
        double[] fall = new double[operators.gradient().columns()];
        Arrays.setAll(fall, node -> operators.forms().bodies().ofNode(node) == bodies[index] ? -1 : 0);
        return operators.gradient().times(fall);
    }
}
