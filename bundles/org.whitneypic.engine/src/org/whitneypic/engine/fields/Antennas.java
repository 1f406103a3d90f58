package org.whitneypic.engine.fields;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whitneypic.engine.algebra.SparseBuilder;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Numbering;
import org.whitneypic.engine.forms.Places;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.ranks.Layout;
import org.whitneypic.engine.setup.Antenna;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.mesh.Group;

/** Prescribed currents, i = ∫ J · W dV, by the rule with one point near each corner, which is exact for an affine J. */
final class Antennas {
    private static final int FORMS = Simplex.ELECTRIC_FORMS;

    /** One antenna in one cell. */
    private record Piece(VectorField density, int cell) {}

    private final Forms forms;
    private final List<Antenna> antennas;
    private final Piece[] own;

    /** What each of this rank's pieces carries along each of its cell's forms. */
    private final double[] carried;

    private final SideCurrent current;
    private final double[] lambda;
    private final double[] density = new double[3];
    private final double[] point = new double[3];

    Antennas(Operators operators, Layouts layouts, List<Antenna> antennas) {
        forms = operators.forms();
        this.antennas = antennas;
        List<Piece> all = pieces().toList();
        Numbering electric = forms.unknowns().electric();
        var collector = new SparseBuilder(electric.count(), all.size() * FORMS);
        for (int i = 0; i < all.size() * FORMS; i++) {
            int cell = all.get(i / FORMS).cell;
            if (electric.sign(cell, i % FORMS) != 0) {
                collector.add(electric.unknown(cell, i % FORMS), i, electric.sign(cell, i % FORMS));
            }
        }
        var layout = new Layout(
                layouts.team(), all.size() * FORMS, i -> layouts.partition().ownerOfCell(all.get(i / FORMS).cell));
        own = IntStream.range(0, all.size())
                .filter(i -> layout.owns(i * FORMS))
                .mapToObj(all::get)
                .toArray(Piece[]::new);
        carried = layout.share().zeros();
        current = new SideCurrent(collector.build(), layout, operators, layouts);
        lambda = new double[forms.basis().simplex().corners()];
    }

    private Stream<Piece> pieces() {
        return antennas.stream()
                .flatMap(antenna -> antenna.cells()
                        .map(Group::members)
                        .orElseGet(() -> IntStream.range(0, forms.mesh().cellCount()))
                        .mapToObj(cell -> new Piece(antenna.density(), cell)));
    }

    boolean exist() {
        return current.exists();
    }

    /** Works out the charge that they carry in a step, from their densities in its middle. */
    SideCurrent drive(double start, double timeStep) {
        double far = (1 - 1 / Math.sqrt(lambda.length + 1)) / lambda.length;
        Arrays.fill(carried, 0);
        for (int i = 0; i < own.length; i++) {
            int cell = own[i].cell;
            double weight = forms.measure(cell) / lambda.length;
            for (int near = 0; near < lambda.length; near++) {
                Arrays.fill(lambda, far);
                lambda[near] = 1 - (lambda.length - 1) * far;
                evaluate(own[i].density, cell, start + timeStep / 2);
                for (int form = 0; form < FORMS; form++) {
                    carried[i * FORMS + form] += weight * forms.basis().along(cell, form, lambda, density);
                }
            }
        }
        current.flow(timeStep, carried);
        return current;
    }

    private void evaluate(VectorField field, int cell, double time) {
        for (int axis = 0; axis < 3; axis++) {
            point[axis] = Places.coordinate(forms.mesh(), cell, lambda, axis);
        }
        density[0] = field.x().at(point[0], point[1], point[2], time);
        density[1] = field.y().at(point[0], point[1], point[2], time);
        density[2] = field.z().at(point[0], point[1], point[2], time);
    }

    /** Adds their densities at the centroids, in A/m², to vectors that are stored cell by cell. */
    void addDensities(double time, double[] sums) {
        Arrays.fill(lambda, 1.0 / lambda.length);
        pieces().forEach(piece -> {
            evaluate(piece.density, piece.cell, time);
            for (int axis = 0; axis < 3; axis++) {
                sums[3 * piece.cell + axis] += density[axis];
            }
        });
    }
}
