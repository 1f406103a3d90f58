package org.whitneypic.engine.forms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.whitneypic.engine.Meshes;
import org.whitneypic.engine.algebra.Vectors;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** The identities of Whitney forms, on random triangles and tetrahedra. */
class WhitneyIdentitiesTest {
    /** A random mesh with its forms, and random numbers to go with it. */
    record Sample(Mesh mesh, Simplex simplex, Unknowns unknowns, WhitneyBasis basis, SplittableRandom random) {
        static Sample of(int dimension, long seed) {
            Mesh mesh = Meshes.jittered(dimension, 3, seed);
            Simplex simplex = Simplex.of(mesh);
            return new Sample(
                    mesh,
                    simplex,
                    Unknowns.of(new Adjacency(new Device(
                            mesh,
                            mesh.groups().stream()
                                    .filter(side -> side.dimension() < dimension)
                                    .map(side -> new Wall(side, Impact.ABSORB, Surface.MAGNETIC))
                                    .toList()))),
                    new WhitneyBasis(simplex, new Gradients(mesh)),
                    new SplittableRandom(seed));
        }

        double[] point() {
            return Meshes.randomPoint(mesh.dimension(), random);
        }

        double[] values(Numbering numbering) {
            return random.doubles(numbering.count(), -1, 1).toArray();
        }

        int cell() {
            return random.nextInt(mesh.cellCount());
        }
    }

    @Provide
    Arbitrary<Sample> samples() {
        return Combinators.combine(Arbitraries.of(2, 3), Arbitraries.longs()).as(Sample::of);
    }

    private static Vec3 at(Vec3[] form, double[] lambda) {
        return IntStream.range(0, form.length)
                .mapToObj(k -> form[k].times(lambda[k]))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private static Vec3 sum(Vec3[][] forms, Numbering numbering, int cell, double[] unknowns, double[] lambda) {
        return IntStream.range(0, forms.length)
                .mapToObj(i -> at(forms[i], lambda).times(numbering.coefficient(cell, i, unknowns)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    @Property(seed = "1", tries = 20)
    void theCurlOfAGradientIsZero(@ForAll("samples") Sample s) {
        double[] potential = s.random
                .ints(s.unknowns.nodes().count(), -99, 99)
                .asDoubleStream()
                .toArray();
        double[] e = Incidence.gradient(s.simplex, s.unknowns).times(potential);
        assertFalse(Vectors.isZero(e, 0, e.length));
        double[] b = Incidence.curl(s.simplex, s.unknowns).times(e);
        assertTrue(Vectors.isZero(b, 0, b.length));
    }

    @Property(seed = "2", tries = 20)
    void anEdgesFormHasUnitVoltageOnItsEdgeAndNoneOnOthers(@ForAll("samples") Sample s) {
        int cell = s.cell();
        Vec3[][] forms = s.basis.electric(cell);
        for (int edge = 0; edge < s.simplex.edges(); edge++) {
            int a = s.simplex.tail(edge);
            int b = s.simplex.head(edge);
            Vec3 span = s.mesh.position(s.mesh.cellVertex(cell, b)).minus(s.mesh.position(s.mesh.cellVertex(cell, a)));
            for (int form = 0; form < forms.length; form++) {
                assertEquals(
                        form == edge ? 1 : 0,
                        forms[form][a].plus(forms[form][b]).dot(span) / 2,
                        1e-13);
            }
        }
    }

    @Property(seed = "3", tries = 20)
    void theIncidenceMatrixIsTheCurlOfTheInterpolatedField(@ForAll("samples") Sample s) {
        int cell = s.cell();
        double[] e = s.values(s.unknowns.electric());
        Vec3 curl = Vec3.ZERO;
        for (int corner = 0; corner < s.simplex.corners(); corner++) {
            double[] lambda = new double[s.simplex.corners()];
            lambda[corner] = 1;
            curl = curl.plus(s.mesh.gradient(cell, corner)
                    .cross(sum(s.basis.electric(cell), s.unknowns.electric(), cell, e, lambda)));
        }
        double[] b = Incidence.curl(s.simplex, s.unknowns).times(e);
        assertEquals(
                0,
                sum(s.basis.magnetic(cell), s.unknowns.magnetic(), cell, b, s.point())
                        .minus(curl)
                        .norm(),
                1e-12);
    }

    @Property(seed = "4", tries = 20)
    void theWrittenOutInterpolationIsTheSumOverTheBasis(@ForAll("samples") Sample s) {
        int cell = s.cell();
        double[] e = s.values(s.unknowns.electric());
        double[] b = s.values(s.unknowns.magnetic());
        double[] lambda = s.point();
        double[] centroid = DoubleStream.generate(() -> 1.0 / lambda.length)
                .limit(lambda.length)
                .toArray();
        FieldValue value = new Interpolation(s.simplex, s.basis.gradients(), s.unknowns).at(cell, lambda, e, b);
        assertEquals(
                0,
                value.electric()
                        .minus(sum(s.basis.electric(cell), s.unknowns.electric(), cell, e, lambda))
                        .norm(),
                1e-12);
        assertEquals(
                0,
                value.magnetic()
                        .minus(sum(s.basis.magnetic(cell), s.unknowns.magnetic(), cell, b, centroid))
                        .norm(),
                1e-12);
    }

    @Property(seed = "5", tries = 20)
    void aUniformMagneticFieldIsReproducedWithItsEnergy(@ForAll("samples") Sample s) {
        Vec3 field = Meshes.randomVector(1, s.random);
        Numbering magnetic = s.unknowns.magnetic();
        double[] b = new Projection(s.mesh, VectorField.constant(field.x(), field.y(), field.z())).fluxes(magnetic);
        int cell = s.cell();
        assertEquals(
                0,
                sum(s.basis.magnetic(cell), magnetic, cell, b, s.point())
                        .minus(field)
                        .norm(),
                1e-13);
        assertEquals(
                field.dot(field),
                Vectors.dot(
                        b,
                        Hodge.assemble(s.mesh, magnetic, s.basis::magnetic, c -> 1)
                                .times(b)),
                1e-12);
    }

    /** The rule with one point near each corner is exact for quadratics. */
    @Property(seed = "6", tries = 20)
    void theHodgeMatrixAgreesWithQuadrature(@ForAll("samples") Sample s) {
        Numbering electric = s.unknowns.electric();
        double[] e = s.values(electric);
        int corners = s.simplex.corners();
        double far = (1 - 1 / Math.sqrt(corners + 1)) / corners;
        double integral = 0;
        for (int i = 0; i < s.mesh.cellCount() * corners; i++) {
            int cell = i / corners;
            double[] lambda = DoubleStream.generate(() -> far).limit(corners).toArray();
            lambda[i % corners] = 1 - (corners - 1) * far;
            Vec3 field = sum(s.basis.electric(cell), electric, cell, e, lambda);
            integral += (cell + 1) * field.dot(field) * s.mesh.cellMeasure(cell) / corners;
        }
        assertEquals(
                1,
                Vectors.dot(
                                e,
                                Hodge.assemble(s.mesh, electric, s.basis::electric, cell -> cell + 1)
                                        .times(e))
                        / integral,
                1e-13);
    }

    @Property(seed = "7", tries = 50)
    void currentOfASegmentBalancesItsChangeOfCharge(@ForAll("samples") Sample s) {
        int cell = s.cell();
        double[] from = s.point();
        double[] to = s.point();
        var change = new VertexCharges(s.mesh);
        change.add(cell, 1, to);
        change.add(cell, -1, from);
        double[] inflow = Incidence.gradient(s.simplex, s.unknowns).transposed().times(carried(s, cell, from, to, 0.3));
        assertArrayEquals(change.at(s.unknowns.nodes()), inflow, 1e-15);
    }

    @Property(seed = "8", tries = 50)
    void scatterIsTheAdjointOfGather(@ForAll("samples") Sample s) {
        int cell = s.cell();
        double[] from = s.point();
        double[] to = s.point();
        double[] middle = IntStream.range(0, from.length)
                .mapToDouble(k -> (from[k] + to[k]) / 2)
                .toArray();
        double rise = s.simplex == Simplex.TRIANGLE ? 0.3 : 0;
        Vec3 path = s.mesh.position(cell, to).minus(s.mesh.position(cell, from)).plus(new Vec3(0, 0, rise));
        double[] e = s.values(s.unknowns.electric());
        double work = sum(s.basis.electric(cell), s.unknowns.electric(), cell, e, middle)
                .dot(path);
        assertEquals(work, Vectors.dot(e, carried(s, cell, from, to, rise)), 1e-14);
    }

    private static double[] carried(Sample s, int cell, double[] from, double[] to, double rise) {
        var currents = new CellCurrents(s.mesh, 0, s.mesh.cellCount());
        if (from.length == 3) {
            currents.addPathInTriangle(cell, 1, from[1], from[2], to[1], to[2], rise);
        } else {
            currents.addPathInTetrahedron(cell, 1, from[1], from[2], from[3], to[1], to[2], to[3]);
        }
        return s.unknowns.electric().collector().times(currents.values());
    }
}
