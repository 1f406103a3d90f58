package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.mesh.Vec3;

/** A trial's diagnostics, and its fields and first species at the end. */
record Outcome(List<Measurement> rows, FieldSnapshot fields, ParticleSnapshot particles) {
    Measurement last() {
        return rows.getLast();
    }

    Vec3 position(int particle) {
        return vector(particles.positions(), particle);
    }

    Vec3 velocity(int particle) {
        return vector(particles.velocities(), particle);
    }

    static Vec3 vector(double[] values, int index) {
        return new Vec3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
    }

    void assertConserving() {
        for (Measurement row : rows) {
            assertEquals(0, row.gaussResidual(), 1e-13, "Gauss' law at step " + row.step());
            assertEquals(0, row.magneticResidual(), 1e-13, "div B at step " + row.step());
            assertEquals(0, row.energyResidual().orElse(0), 1e-12, "energy balance at step " + row.step());
        }
    }

    /** The angular frequency of a signal that was measured at every step, from its first and last zero crossings. */
    double frequency(ToDoubleFunction<Measurement> signal) {
        List<Double> crossings = new ArrayList<>();
        for (int i = 1; i < rows.size(); i++) {
            double before = signal.applyAsDouble(rows.get(i - 1));
            double after = signal.applyAsDouble(rows.get(i));
            if (before * after < 0) {
                double start = rows.get(i - 1).time();
                crossings.add(start + (rows.get(i).time() - start) * before / (before - after));
            }
        }
        return Math.PI * (crossings.size() - 1) / (crossings.getLast() - crossings.getFirst());
    }
}
