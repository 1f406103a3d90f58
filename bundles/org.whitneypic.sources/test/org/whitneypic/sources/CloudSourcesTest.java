package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;
import org.whitneypic.simulation.source.Estimate;

/** The sources {@code disc}, {@code list} and {@code partners}. */
class CloudSourcesTest extends SourceFixture {

    private static final Vec3 CENTER = new Vec3(0.4, 0.6, 0);

    private static Object[] disc(Object... more) {
        return Stream.concat(Stream.of("center", "0.4 0.6", "radius", 0.25, "count", 50_000), Arrays.stream(more))
                .toArray();
    }

    @Test
    void aDiscIsFilledEvenly() throws Exception {
        List<Loaded> particles = load("disc", disc("weight", 3));
        ToDoubleFunction<Loaded> area = p -> Math.pow(p.position().minus(CENTER).norm() / 0.25, 2);
        assertEquals(50_000, particles.size());
        assertTrue(particles.stream().allMatch(p -> area.applyAsDouble(p) < 1 + 1e-12 && p.weight() == 3));
        assertMean(1.0 / 2, particles, area);
        assertMean(1.0 / 3, particles, p -> Math.pow(area.applyAsDouble(p), 2));
        assertMean(0.4, particles, p -> p.position().x());
        assertMean(0.6, particles, p -> p.position().y());
        assertEquals(150_000 * 16 / Math.PI, surveys.getFirst().estimate().peakDensity(), 1e-6);
    }

    @Test
    void onTetrahedraABallIsFilledEvenly() throws Exception {
        mesh = Grids.box(2, 2, 2, new Vec3(1, 1, 1));
        var middle = new Vec3(0.4, 0.6, 0.5);
        List<Loaded> particles = load("disc", "center", "0.4 0.6 0.5", "radius", 0.25, "count", 50_000);
        assertTrue(particles.stream().allMatch(p -> p.position().minus(middle).norm() < 0.25 + 1e-12));
        assertMean(0.5, particles, p -> Math.pow(p.position().minus(middle).norm() / 0.25, 3));
        for (int axis : new int[] {0, 1, 2}) {
            assertMean(middle.get(axis), particles, p -> p.position().get(axis));
            assertMean(0.25 * 0.25 / 5, particles, p -> Math.pow(p.position().get(axis) - middle.get(axis), 2));
        }
        assertEquals(50_000 * 48 / Math.PI, surveys.getFirst().estimate().peakDensity(), 1e-6);
    }

    @Test
    void eachComponentInThePlaneHasHalfTheSquareOfTheThermalSpeed() throws Exception {
        List<Loaded> particles = load("disc", disc("thermalSpeed", 3e5, "planar", true));
        assertMean(4.5e10, particles, p -> Math.pow(p.velocity().x(), 2));
        assertMean(4.5e10, particles, p -> Math.pow(p.velocity().y(), 2));
        assertTrue(particles.stream().allMatch(p -> p.velocity().z() == 0));
    }

    @Test
    void aHotPlanarCloudIsInEquilibriumInTwoDimensions() throws Exception {
        List<Loaded> particles = load("disc", disc("temperature", 2 * REST, "planar", true));
        assertMean(moment(2, 2, 1), particles, SourceFixture::kinetic);
        assertMean(moment(2, 2, 2), particles, p -> Math.pow(kinetic(p), 2));
    }

    /** Moon, Teixeira and Omelchenko give 0.1974 m, with the rounded q = 1.6e-19 C and m = 9.1e-31 kg. */
    @Test
    void thePlasmaBallHasThePapersDebyeLength() throws Exception {
        load("disc", "center", "0.5 0.5", "radius", 0.05, "count", 4000, "thermalSpeed", "1e-3*c", "planar", true);
        Estimate estimate = surveys.getFirst().estimate();
        assertEquals(5.0930e5, estimate.peakDensity(), 10);
        double length = Math.sqrt(
                Constants.EPS0 * estimate.temperature() / Constants.QE / Math.pow(estimate.peakDensity(), 1.5));
        assertEquals(0.1974, length, 5e-4);
    }

    @Test
    void aDiscRefusesTwoTemperaturesAndLeavingTheMesh() {
        assertRefused("Keep one", "disc", disc("temperature", 1, "thermalSpeed", 1));
        assertRefused("outside the mesh", "disc", "center", "0.9 0.5", "radius", 0.2, "count", 100);
    }

    @Test
    void listedParticlesKeepTheirOrder() throws Exception {
        List<Loaded> particles = load("list", "position", "0.75 0.5; 0 1/4;", "velocity", "1 2 3; 4 5", "weight", 7);
        assertEquals(
                List.of(new Vec3(0.75, 0.5, 0), new Vec3(0, 0.25, 0)),
                particles.stream().map(Loaded::position).toList());
        assertEquals(
                List.of(new Vec3(1, 2, 3), new Vec3(4, 5, 0)),
                particles.stream().map(Loaded::velocity).toList());
        assertEquals(7, particles.getLast().weight());
        assertEquals(
                new Vec3(1, 2, 0),
                load("list", "position", "0 0; 1 1", "velocity", "1 2")
                        .getLast()
                        .velocity());
    }

    @Test
    void aListRefusesRowsThatDoNotMatch() {
        assertRefused("2 velocities for 3 positions", "list", "position", "0 0; 0 1; 1 1", "velocity", "0 0; 0 0");
        assertRefused("row 1 must have 2 or 3 numbers", "list", "position", "0.1 0.2 0.3 0.4");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1600})
    void partnersLieExactlyOnTheirSpeciesWithItsWeights(int perCell) throws Exception {
        List<List<Loaded>> all = loadAll(
                source("partners", "species", "s1"),
                source("thermal", "density", "1+x", "temperature", 5, "perCell", perCell)
                        + source("list", "position", "1 1"));
        assertEquals(
                all.get(1).stream()
                        .map(p -> new Loaded(p.cell(), p.position(), Vec3.ZERO, p.weight()))
                        .toList(),
                all.get(0));
        assertEquals(128 * perCell + 1, surveys.getFirst().estimate().count());
    }
}
