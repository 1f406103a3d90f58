package org.whitneypic.testkit;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.results.Diagnostics;

/** A finished trial. {@code emitted} names the source's column. */
record Recording(
        List<Sample> particles, List<Sample> births, Diagnostics diagnostics, String emitted, List<String> warnings)
        implements TrialResult {

    @Override
    public double emittedCharge() {
        return last(emitted);
    }

    @Override
    public double absorbedCharge(String side) {
        return last(side + ".charge");
    }

    @Override
    public double gaussResidual() {
        return Arrays.stream(column("gauss_residual")).max().orElseThrow();
    }

    @Override
    public double[] column(String name) {
        return diagnostics.column(name);
    }

    private double last(String name) {
        return column(name)[diagnostics.rowCount() - 1];
    }
}
