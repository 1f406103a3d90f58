package org.whitneypic.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.fields.GaussLaw;
import org.whitneypic.engine.fields.MagneticGaussLaw;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.output.Thinning;
import org.whitneypic.engine.particles.Emission;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.engine.particles.Tracker;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** Turns a run's state into measurements and snapshots, and changes none of it. */
final class Observer {
    /** A point by its cell and its barycentric coordinates there. */
    private record Spot(int cell, double[] lambda) {}

    private final Device device;
    private final Interpolation interpolation;
    private final int speciesCount;
    private final int wallCount;
    private final Population population;
    private final ChargeLedger charges;
    private final Fields fields;
    private final MagneticGaussLaw magneticGauss;
    private final Emission emission;
    private final GaussLaw gauss;
    private final List<Spot> probes;
    private double energyScale;

    Observer(
            Discretization discretization,
            Scenario scenario,
            Population population,
            ChargeLedger charges,
            Fields fields,
            Emission emission) {
        this.emission = emission;
        this.population = population;
        this.charges = charges;
        this.fields = fields;
        magneticGauss = new MagneticGaussLaw(discretization.operators());
        wallCount = discretization.operators().adjacency().wallCount() - 1;
        device = discretization.device();
        interpolation = discretization.operators().interpolation();
        speciesCount = scenario.species().size();
        gauss = new GaussLaw(discretization.operators());
        probes = scenario.probes().isEmpty() ? List.of() : locate(device.mesh(), scenario.probes());
    }

    private static List<Spot> locate(Mesh mesh, List<Vec3> points) {
        var locator = new Locator(mesh);
        List<Spot> spots = new ArrayList<>();
        for (Vec3 point : points) {
            double[] lambda = new double[mesh.dimension() + 1];
            int cell = locator.locate(point, lambda);
            if (cell == Mesh.NONE) {
                throw new IllegalArgumentException("The probe at " + point + " lies outside the mesh.");
            }
            spots.add(new Spot(cell, lambda));
        }
        return spots;
    }

    Measurement measure(long step, double time) {
        double electric = fields.electricEnergy();
        double magnetic = fields.magneticEnergy();
        return new Measurement(
                step,
                time,
                electric,
                magnetic,
                charges.census().kineticEnergy(fields, time),
                gauss.residual(fields, charges.now()),
                fields.balance().stream()
                        .mapToDouble(balance -> energyResidual(electric + magnetic, balance, step))
                        .findAny(),
                magneticGauss.residual(fields),
                IntStream.range(0, speciesCount).mapToObj(population::count).toList(),
                IntStream.range(0, wallCount).mapToObj(population::absorbed).toList(),
                IntStream.range(0, wallCount).mapToObj(population::heat).toList(),
                emission.emitted(),
                probes.stream().map(probe -> at(probe.cell, probe.lambda)).toList());
    }

    private double energyResidual(double energy, Fields.Balance balance, long step) {
        double before = step == 0 ? energy : balance.before();
        energyScale = Math.max(energyScale, Math.max(energy, before));
        double excess = Math.abs(energy - before + balance.work());
        return excess == 0 ? 0 : excess / energyScale;
    }

    private FieldValue at(int cell, double[] lambda) {
        return interpolation.at(cell, lambda, fields.electric(), fields.magnetic());
    }

    FieldSnapshot fields(long step, double time) {
        Mesh mesh = device.mesh();
        Simplex simplex = interpolation.simplex();
        double[] centroid = simplex.centroid();
        double[] electric = new double[3 * mesh.cellCount()];
        double[] magnetic = new double[electric.length];

        double[] voltages = new double[mesh.edgeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            FieldValue value = at(cell, centroid);

            for (int axis = 0; axis < 3; axis++) {
                electric[3 * cell + axis] = value.electric().get(axis);
                magnetic[3 * cell + axis] = value.magnetic().get(axis);
            }
            for (int edge = 0; edge < simplex.edges(); edge++) {
                voltages[mesh.cellEdge(cell, edge)] =
                        interpolation.unknowns().electric().coefficient(cell, edge, fields.electric());
            }
        }
        double[] density = charges.now().density(interpolation.unknowns().nodes(), fields.deposits());
        return new FieldSnapshot(step, time, mesh, electric, magnetic, fields.currentDensity(time), density, voltages);
    }

    ParticleSnapshot particles(Tracker tracker, long step, double time) {
        return charges.census().snapshot(tracker, fields, step, time);
    }

    ParticleSnapshot particles(int species, int most, long step, double time) {
        return charges.census().snapshot(species, Thinning.of(population.count(species), most), fields, step, time);
    }

    void archive(Archive archive) throws IOException {
        energyScale = archive.real(energyScale);
        gauss.archive(archive);
        magneticGauss.archive(archive);
    }
}
