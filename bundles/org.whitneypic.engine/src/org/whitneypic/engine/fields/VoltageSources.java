package org.whitneypic.engine.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.whitneypic.engine.algebra.Inverse;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.parallel.Workers;

/**
 * Ideal sources that hold bodies at their voltages, each against the first held body in its part of the mesh.
 *
 * <p>A body's vacuum field w is that of 1 V on it, with the other held bodies at 0 V and the floating ones uncharged.
 * It has no curl, and no divergence off the held bodies, so adding it changes nothing but voltages. And w·[⋆ε]e depends
 * on nothing but the voltages in e, through the capacitances w·[⋆ε]w.
 */
final class VoltageSources {
    /**
     * One source.
     *
     * @param held the body's number among the voltages
     * @param reference likewise that of the body that it is held against
     */
    private record Source(int held, int reference, double[] field, double[] flux) {}

    private final Voltages voltages;
    private final Workers workers;

    /** The unknowns that a vacuum field can have a part in. */
    private final int edges;

    private final List<Source> sources = new ArrayList<>();

    VoltageSources(Operators operators, Voltages voltages, Workers workers) {
        this.voltages = voltages;
        this.workers = workers;
        edges = operators.unknowns().edgeCount();
        if (voltages.count() < 2) {
            return;
        }
        var potentials = new Potentials(operators, operators.permittivity(), body -> !voltages.holds(body), workers);
        Map<Integer, Integer> references = new HashMap<>();
        for (int i = 0; i < voltages.count(); i++) {
            Integer reference = references.putIfAbsent(operators.bodies().part(voltages.body(i)), i);
            if (reference != null) {
                double[] field = voltages.unitStep(i);
                potentials.impose(field, new double[operators.unknowns().nodes().count()]);
                sources.add(
                        new Source(i, reference, field, operators.permittivity().times(field)));
            }
        }
    }

    /** The sources where a flux changes the field by its vacuum field, as it does if nothing conducts. */
    Regulator lossless() {
        return new Regulator(sources.stream().map(Source::field).toArray(double[][]::new));
    }

    /** The sources where the given solver turns a flux into a field. */
    Regulator through(Inverse.Solver solver) {
        double[][] responses = new double[sources.size()][];
        for (int k = 0; k < responses.length; k++) {
            responses[k] = sources.get(k).field.clone();
            solver.solve(sources.get(k).flux, responses[k]);
        }
        return new Regulator(responses);
    }

    /** Finds and applies what the sources have to supply. */
    final class Regulator {
        private final double[][] responses;
        private final DMatrixRMaj capacitances;
        private final DMatrixRMaj gains;
        private final double[] deficits;
        private final double[] volts;
        private final DoubleSupplier[] charges;
        private final Runnable supply;
        private double[] field = {};
        private double[] flux = {};
        private double[] carried = {};

        private Regulator(double[][] responses) {
            this.responses = responses;
            int count = responses.length;
            capacitances = new DMatrixRMaj(count, count);
            gains = new DMatrixRMaj(count, count);
            deficits = new double[count];
            volts = new double[count];
            charges = sources.stream()
                    .map(source -> workers.sum(edges, (from, to) -> Vectors.dot(source.flux, field, from, to)))
                    .toArray(DoubleSupplier[]::new);
            supply = workers.loop(edges, this::supply);
            for (int i = 0; i < count; i++) {
                for (int k = 0; k < count; k++) {
                    capacitances.set(i, k, Vectors.dot(sources.get(i).flux, sources.get(k).field));
                    gains.set(i, k, Vectors.dot(sources.get(i).flux, responses[k]));
                }
            }
            if (count > 0 && !CommonOps_DDRM.invert(gains)) {
                throw new IllegalStateException("The electrodes' capacitances have no inverse.");
            }
        }

        /** Restores the voltages in e. The charge that this carries along each unknown leaves d, and joins the sums. */
        void hold(double[] e, double time, double[] d, double[] sums) {
            if (deficits.length == 0) {
                return;
            }
            field = e;
            flux = d;
            carried = sums;
            for (int i = 0; i < deficits.length; i++) {
                deficits[i] = -charges[i].getAsDouble();
            }
            for (int k = 0; k < deficits.length; k++) {
                double voltage = voltages.at(sources.get(k).held, time) - voltages.at(sources.get(k).reference, time);
                for (int i = 0; i < deficits.length; i++) {
                    deficits[i] += capacitances.get(i, k) * voltage;
                }
            }
            for (int k = 0; k < deficits.length; k++) {
                volts[k] = 0;
                for (int i = 0; i < deficits.length; i++) {
                    volts[k] += gains.get(k, i) * deficits[i];
                }
            }
            supply.run();
        }

        private void supply(int from, int to) {
            for (int k = 0; k < volts.length; k++) {
                Vectors.addTo(field, volts[k], responses[k], from, to);
                Vectors.addTo(flux, volts[k], sources.get(k).flux, from, to);
                Vectors.addTo(carried, -volts[k], sources.get(k).flux, from, to);
            }
        }
    }
}
