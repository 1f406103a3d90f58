package org.whitneypic.engine.fields;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.setup.Antenna;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Group;

/** Prescribed currents, i = ∫ J · W dV, by the rule with one point near each corner, which is exact for an affine J. */
final class Antennas {
    private final Operators operators;
    private final List<Antenna> antennas;
    private final int[][] cells;
    private final double[] lambda;
    private final double[] density = new double[3];
    private final double[] point = new double[3];

    Antennas(Operators operators, List<Antenna> antennas) {
        this.operators = operators;
        this.antennas = antennas;
        int cellCount = operators.mesh().cellCount();
        cells = antennas.stream()
                .map(antenna -> antenna.cells()
                        .map(Group::members)
                        .orElseGet(() -> IntStream.range(0, cellCount))
                        .toArray())
                .toArray(int[][]::new);
        lambda = new double[operators.basis().simplex().corners()];
    }

    /** Reports the charge that they carry in a step, from their densities in its middle. */
    void drive(double start, double timeStep, Carrier carrier) {
        double far = (1 - 1 / Math.sqrt(lambda.length + 1)) / lambda.length;
        for (int i = 0; i < cells.length; i++) {
            for (int cell : cells[i]) {
                double weight = timeStep * operators.measure(cell) / lambda.length;
                for (int near = 0; near < lambda.length; near++) {
                    Arrays.fill(lambda, far);
                    lambda[near] = 1 - (lambda.length - 1) * far;
                    evaluate(antennas.get(i).density(), cell, start + timeStep / 2);
                    scatter(cell, weight, carrier);
                }
            }
        }
    }

    private void evaluate(VectorField field, int cell, double time) {
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = Places.coordinate(operators.mesh(), cell, lambda, axis);
        }
        density[0] = field.x().at(point[0], point[1], point[2], time);
        density[1] = field.y().at(point[0], point[1], point[2], time);
        density[2] = field.z().at(point[0], point[1], point[2], time);
    }

    private void scatter(int cell, double weight, Carrier carrier) {
        Numbering electric = operators.unknowns().electric();
        for (int form = 0; form < Simplex.ELECTRIC_FORMS; form++) {
            if (electric.sign(cell, form) != 0) {
                double along = operators.basis().along(cell, form, lambda, density);
                carrier.carry(electric.unknown(cell, form), electric.sign(cell, form) * weight * along);
            }
        }
    }

    /** Adds their densities at the centroids, in A/m², to vectors that are stored cell by cell. */
    void addDensities(double time, double[] sums) {
        Arrays.fill(lambda, 1.0 / lambda.length);
        for (int i = 0; i < cells.length; i++) {
            for (int cell : cells[i]) {
                evaluate(antennas.get(i).density(), cell, time);
                for (int axis = 0; axis < 3; axis++) {
                    sums[3 * cell + axis] += density[axis];
                }
            }
        }
    }
}
