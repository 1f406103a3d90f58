package org.whitneypic.engine.fields;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.ranks.Team;

/** Finds and applies what the {@link VoltageSources} have to supply. */
final class Regulator {
    private final Voltages voltages;
    private final List<VoltageSources.Source> sources;
    private final double[][] responses;
    private final DMatrixRMaj capacitances;
    private final DMatrixRMaj gains;
    private final double[] deficits;
    private final double[] volts;
    private final DoubleSupplier[] charges;
    private final Runnable supply;
    private final Team team;

    private double[] field = {};
    private double[] flux = {};
    private double[] carried = {};

    /**
     * Takes a rank's share of the sources.
     *
     * @param responses the field that each source's flux makes
     * @param edges how many of the rank's unknowns a vacuum field can have a part in
     */
    Regulator(Voltages voltages, List<VoltageSources.Source> sources, double[][] responses, int edges, Team team) {
        this.voltages = voltages;
        this.sources = sources;
        this.responses = responses;
        this.team = team;
        int count = responses.length;
        capacitances = new DMatrixRMaj(count, count);
        gains = new DMatrixRMaj(count, count);
        deficits = new double[count];
        volts = new double[count];
        charges = sources.stream()
                .map(source -> team.workers().sum(edges, (from, to) -> Vectors.dot(source.flux(), field, from, to)))
                .toArray(DoubleSupplier[]::new);
        supply = team.workers().loop(edges, this::supply);
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < count; k++) {
                capacitances.set(
                        i,
                        k,
                        team.sum(Vectors.dot(
                                sources.get(i).flux(), sources.get(k).field())));
                gains.set(i, k, team.sum(Vectors.dot(sources.get(i).flux(), responses[k])));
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
        team.sum(deficits);
        for (int k = 0; k < deficits.length; k++) {
            double voltage = voltages.at(sources.get(k).held(), time)
                    - voltages.at(sources.get(k).reference(), time);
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
            Vectors.addTo(flux, volts[k], sources.get(k).flux(), from, to);
            Vectors.addTo(carried, -volts[k], sources.get(k).flux(), from, to);
        }
    }
}
