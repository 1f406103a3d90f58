package org.whitneypic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.setup.Antenna;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Material;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;

/** Materials, open ends and antennas, on triangles and on tetrahedra. */
class MaterialsTest {
    private static Device openBar(Mesh mesh, List<Material> materials) throws Seam.Mismatch {
        List<Wall> ends = Stream.of("left", "right")
                .map(side -> Meshes.wall(mesh, side, Impact.ABSORB, Surface.OPEN))
                .toList();
        return new Device(mesh, ends, Meshes.seams(mesh, 1), materials);
    }

    private static Vec3 onAxis(Mesh mesh, double x) {
        return mesh.bounds()
                .max()
                .times(0.4)
                .plus(new Vec3(x - 0.4 * mesh.bounds().max().x(), 0, 0));
    }

    private static double energy(Measurement row) {
        return row.electricEnergy() + row.magneticEnergy();
    }

    /**
     * The integral over time of a probe's Ey + Ez, from some time on: a pulse's area, which dispersion leaves alone.
     */
    private static double area(Outcome outcome, int probe, double since) {
        return outcome.rows().stream()
                        .filter(row -> row.time() > since)
                        .map(row -> row.probes().get(probe).electric())
                        .mapToDouble(e -> e.y() + e.z())
                        .sum()
                * outcome.rows().get(1).time();
    }

    @ParameterizedTest
    @CsvSource({"2, 4, 1", "3, 4, 1", "3, 1, 2.25"})
    void aPulseSplitsByFresnelsLawsAndLeaves(int dimension, double permittivity, double permeability) throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.bar(dimension, 30, 3), p -> p.x() > 2, p -> false);
        var trial = new Trial(openBar(
                mesh,
                List.of(new Material(mesh.cellGroup("region").orElseThrow(), permittivity, permeability, 0, false))));
        ScalarField pulse = (x, y, z, t) -> Math.exp(-Math.pow((x - 1.1) / 0.25, 2));
        trial.initial = new FieldPair(
                new VectorField(ScalarField.ZERO, pulse, pulse),
                new VectorField(
                        ScalarField.ZERO,
                        (x, y, z, t) -> -pulse.at(x, y, z, t) / Constants.C,
                        (x, y, z, t) -> pulse.at(x, y, z, t) / Constants.C));
        trial.probes = List.of(onAxis(mesh, 0.21), onAxis(mesh, 2.51));
        Outcome outcome = trial.run((int) (4.5 / Constants.C / trial.timeStep), 1);
        outcome.assertConserving();
        double impedance = Math.sqrt(permeability / permittivity);
        double incident = 2 * 0.25 * Math.sqrt(Math.PI) / Constants.C;
        assertEquals((impedance - 1) / (impedance + 1), area(outcome, 0, 0) / incident, 2e-3);
        assertEquals(2 * impedance / (impedance + 1), area(outcome, 1, 0) / incident, 2e-3);
        assertEquals(0, energy(outcome.last()) / energy(outcome.rows().getFirst()), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "2, ELECTROMAGNETIC, 1e-5",
        "3, ELECTROMAGNETIC, 1e-5",
        "2, ELECTROSTATIC, 5e-3",
        "3, ELECTROSTATIC, 5e-3"
    })
    void aChargesFieldInAConductorDecaysInTheTimeEpsilonOverSigma(int dimension, Physics physics, double tolerance)
            throws Exception {
        Mesh mesh = Meshes.jittered(dimension, 4, 1);
        double time = 5e-9;
        var medium = new Material(mesh.cellGroup("inside").orElseThrow(), 3, 1, 3 * Constants.EPS0 / time, false);
        var trial = new Trial(new Device(mesh, List.of(), List.of(), List.of(medium)))
                .add(1, mesh.centroid(mesh.cellCount() / 2), Vec3.ZERO, 1e9);
        trial.physics = physics;
        trial.timeStep = time / 250;
        Outcome outcome = trial.run(250, 10);
        outcome.assertConserving();
        double left =
                outcome.last().electricEnergy() / outcome.rows().getFirst().electricEnergy();
        assertEquals(1, left / Math.exp(-2), tolerance);
    }

    /** A sheet current K sends E = −Z K / 2 both ways, and so gives the field Z K² / 2 for each area and time. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anAntennasWorkIsRadiated(int dimension) throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.bar(dimension, 30, 4), p -> Math.abs(p.x() - 2) < 1.0 / 30, p -> false);
        var trial = new Trial(openBar(mesh, List.of()));
        double width = 0.3 / Constants.C;
        ScalarField density = (x, y, z, t) -> 15 * Math.exp(-Math.pow(t / width - 3, 2));
        trial.antennas = List.of(
                new Antenna(mesh.cellGroup("region"), new VectorField(ScalarField.ZERO, density, ScalarField.ZERO)));
        Outcome outcome = trial.run((int) (6 * width / trial.timeStep), 5);
        outcome.assertConserving();
        // A slab of thickness a radiates less than a sheet, by a² / 12 (c width)².
        double slab = 1 - Math.pow(2.0 / 30 / 0.3, 2) / 12;
        double work = Constants.MU0 * Constants.C / 2 * width * Math.sqrt(Math.PI / 2) * mesh.measure() / 4 * slab;
        assertEquals(1, energy(outcome.last()) / work, 2e-3);
    }

    @ParameterizedTest
    @EnumSource(Physics.class)
    void theChargeThatAnAntennaMovesMakesItsField(Physics physics) throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.bar(2, 8, 1), p -> Math.abs(p.x() - 0.5) < 0.25, p -> false);
        List<Wall> ends = Stream.of("left", "right")
                .map(side -> Meshes.wall(mesh, side, Impact.ABSORB, Surface.MAGNETIC))
                .toList();
        var trial = new Trial(new Device(mesh, ends, Meshes.seams(mesh, 1), List.of()));
        trial.physics = physics;
        trial.antennas = List.of(new Antenna(mesh.cellGroup("region"), VectorField.constant(2, 0, 0)));
        trial.probes = List.of(onAxis(mesh, 0.51));
        Outcome outcome = trial.run(40, 4);
        outcome.assertConserving();
        assertEquals(
                -2,
                outcome.last().probes().getFirst().electric().x()
                        * Constants.EPS0
                        / outcome.last().time(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anAbsorbingRegionChargesUp(int dimension) throws Exception {
        Mesh mesh = Meshes.withGroups(Meshes.regular(dimension, 4), p -> p.x() > 0.5, p -> false);
        var ceramic = new Material(mesh.cellGroup("region").orElseThrow(), 5, 1, 0, true);
        var trial =
                new Trial(new Device(mesh, Meshes.enclosed(mesh, Impact.REFLECT).walls(), List.of(), List.of(ceramic)));
        double z = dimension == 2 ? 0 : 0.45;
        trial.add(0, new Vec3(0.2, 0.4, z), new Vec3(-1e8, 2e7, 0), 3).add(0, new Vec3(0.7, 0.6, z), Vec3.ZERO, 2);
        Outcome outcome = trial.run((int) (1e-8 / trial.timeStep), 3);
        outcome.assertConserving();
        assertEquals(-2, outcome.rows().getFirst().wallCharges().getLast() / Constants.QE, 1e-14);
        assertEquals(-5, outcome.last().wallCharges().getLast() / Constants.QE, 1e-14);
        assertEquals(0, outcome.particles().count());
    }
}
