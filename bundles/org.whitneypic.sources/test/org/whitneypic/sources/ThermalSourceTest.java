package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.Grids;

/** The source {@code thermal} against its distributions' theory. */
class ThermalSourceTest extends SourceFixture {

    private static double number(List<Loaded> particles) {
        return particles.stream().mapToDouble(Loaded::weight).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void weightsIntegrateAQuadraticDensityExactly(int dimension) throws Exception {
        mesh = dimension == 2 ? Grids.rectangle(3, 2, 1, 2) : Grids.box(2, 2, 2, new Vec3(1, 2, 1));
        List<Loaded> particles = load("thermal", "density", "1e10*(1+3*x^2+x*y)", "perCell", 3);
        assertEquals(5e10, number(particles), 1e-3);
        assertEquals(3 * mesh.cellCount(), particles.size());
        assertEquals(particles.size(), surveys.getFirst().estimate().count());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void positionsFollowALinearDensityWithinTheCells(int dimension) throws Exception {
        mesh = dimension == 2 ? Grids.rectangle(1, 1, 1, 1) : Grids.box(1, 1, 1, new Vec3(1, 1, 1));
        List<Loaded> particles = load("thermal", "density", "x", "perCell", 20_000);
        assertMean(2.0 / 3, particles, p -> p.position().x());
        assertMean(1.0 / 2, particles, p -> Math.pow(p.position().x(), 2));
        assertMean(1.0 / 3, particles, p -> Math.pow(p.position().y(), 2));
        assertMean(dimension == 2 ? 0 : 0.5, particles, p -> p.position().z());
    }

    @Test
    void cellsHavePerCellParticlesWhereTheDensityIsPositiveAndNoneElsewhere() throws Exception {
        Map<Integer, Long> counts = load("thermal", "density", "0.5-x", "perCell", 5).stream()
                .collect(Collectors.groupingBy(Loaded::cell, Collectors.counting()));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals(mesh.centroid(cell).x() < 0.5 ? 5 : 0, counts.getOrDefault(cell, 0L));
        }
        assertTrue(warnings.toString().contains("negative in places"));
    }

    @Test
    void aColdPlasmaHasExactlyItsDrift() throws Exception {
        assertEquals(
                Set.of(new Vec3(1e6, 0, -2e8)),
                load("thermal", "density", 1, "drift", "1e6 0 -2e8").stream()
                        .map(Loaded::velocity)
                        .collect(Collectors.toSet()));
    }

    @Test
    void aWarmPlasmaIsMaxwellianAboutItsDrift() throws Exception {
        List<Loaded> particles = load("thermal", "density", 1, "temperature", 2, "drift", "0 2e5 0", "perCell", 800);
        double deviation = Math.sqrt(2 * Constants.QE / Constants.ME);
        for (int axis : new int[] {0, 1, 2}) {
            ToDoubleFunction<Loaded> normal = p -> (p.velocity().get(axis) - (axis == 1 ? 2e5 : 0)) / deviation;
            assertMean(0, particles, normal);
            assertMean(1, particles, p -> Math.pow(normal.applyAsDouble(p), 2));
            assertMean(3, particles, p -> Math.pow(normal.applyAsDouble(p), 4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.02, 0.5, 3, 100})
    void energiesHaveTheMomentsOfMaxwellJuettner(double theta) throws Exception {
        List<Loaded> particles = load("thermal", "density", 1, "temperature", theta * REST, "perCell", 800);
        assertMean(moment(theta, 3, 1), particles, SourceFixture::kinetic);
        assertMean(moment(theta, 3, 2), particles, p -> Math.pow(kinetic(p), 2));
    }

    /** A fluid's stress-energy tensor gives ⟨γ⟩ = Γh − θ/Γ for each particle, with the enthalpy h = ⟨γ⟩₀ + θ. */
    @Test
    void aHotDriftingPlasmaHasTheVelocityAndEnergyOfABoostedFluid() throws Exception {
        List<Loaded> particles =
                load("thermal", "density", 1, "temperature", REST, "drift", "0.48*c 0 0.64*c", "perCell", 800);
        assertMean(0.48, particles, p -> p.velocity().x() / Constants.C);
        assertMean(0, particles, p -> p.velocity().y() / Constants.C);
        assertMean(0.64, particles, p -> p.velocity().z() / Constants.C);
        assertMean((moment(1, 3, 1) + 2) / 0.6 - 0.6, particles, p -> 1 + kinetic(p));
    }

    @Test
    void aCellsParticlesDependOnlyOnSeedSourceAndCell() throws Exception {
        String whole = source("thermal", "density", 1, "temperature", 1, "perCell", 2);
        List<List<Loaded>> all = loadAll(whole + whole, whole);
        assertEquals(
                3 * 256,
                all.stream()
                        .flatMap(List::stream)
                        .map(Loaded::velocity)
                        .distinct()
                        .count());
        List<Loaded> half =
                load("thermal", "density", "max(0,sign(x-0.5))", "temperature", 1, "perCell", 2, "region", "inside");
        assertEquals(128, half.size());
        assertTrue(all.getFirst().containsAll(half));
        seed = 2;
        assertTrue(Collections.disjoint(all.getFirst(), loadAll(whole).getFirst()));
    }

    @Test
    void impossibleValuesAreRefusedByName() {
        assertRefused("\"drift\": the drift is not slower than light", "thermal", "density", 1, "drift", "c 0");
        assertRefused("\"density\": it is negative", "thermal", "density", -1);
        assertRefused("\"density\": the formula gives NaN", "thermal", "density", "sqrt(x-0.5)");
        assertRefused("rest energy", "thermal", "density", 1, "temperature", 1e15);
    }
}
