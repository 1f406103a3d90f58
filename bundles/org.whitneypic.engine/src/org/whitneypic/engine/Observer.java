package org.whitneypic.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.fields.GaussLaw;
import org.whitneypic.engine.fields.MagneticGaussLaw;
import org.whitneypic.engine.fields.Start;
import org.whitneypic.engine.forms.Forms;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.output.Thinning;
import org.whitneypic.engine.particles.Emission;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.engine.particles.Tracker;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/**
 * Turns a run's state into measurements and snapshots, and changes none of it. All ranks call it together, and the
 * leader gets the snapshots.
 */
final class Observer {
    /** A point by its cell and its barycentric coordinates there. */
    private record Spot(int cell, double[] lambda) {}

    private final Team team;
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

    Observer(Start start, Population population, ChargeLedger charges, Fields fields, Emission emission) {
        this.emission = emission;
        this.population = population;
        this.charges = charges;
        this.fields = fields;
        Forms forms = start.operators().forms();
        Scenario scenario = start.scenario();
        team = start.layouts().team();
        magneticGauss = new MagneticGaussLaw(forms, start.layouts());
        wallCount = forms.adjacency().wallCount() - 1;
        device = forms.device();
        interpolation = forms.interpolation();
        speciesCount = scenario.species().size();
        gauss = new GaussLaw(start.operators(), start.layouts());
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
                summed(speciesCount, species -> (double) population.count(species))
                        .mapToObj(count -> (long) count)
                        .toList(),
                summed(wallCount, population::absorbed).boxed().toList(),
                summed(wallCount, population::heat).boxed().toList(),
                emission.emitted(),
                probes.stream().map(this::at).toList());
    }

    /** So many numbers, each summed over the ranks. */
    private DoubleStream summed(int count, IntToDoubleFunction own) {
        double[] values = IntStream.range(0, count).mapToDouble(own).toArray();
        team.sum(values);
        return Arrays.stream(values);
    }

    private double energyResidual(double energy, Fields.Balance balance, long step) {
        double before = step == 0 ? energy : balance.before();
        energyScale = Math.max(energyScale, Math.max(energy, before));
        double excess = Math.abs(energy - before + balance.work());
        return excess == 0 ? 0 : excess / energyScale;
    }

    private FieldValue at(Spot probe) {
        FieldValue own = population.holds(probe.cell)
                ? fields.interpolation().at(probe.cell, probe.lambda, fields.electric(), fields.magnetic())
                : new FieldValue(Vec3.ZERO, Vec3.ZERO);
        double[] all = summed(
                        6, k -> k < 3 ? own.electric().get(k) : own.magnetic().get(k - 3))
                .toArray();
        return new FieldValue(new Vec3(all[0], all[1], all[2]), new Vec3(all[3], all[4], all[5]));
    }

    Optional<FieldSnapshot> fields(long step, double time) {
        VertexCharges all = population.atLeader(charges.now());
        return fields.atLeader(time).map(whole -> snapshot(whole, all, step, time));
    }

    private FieldSnapshot snapshot(Fields.Whole whole, VertexCharges allCharges, long step, double time) {
        Mesh mesh = device.mesh();
        Simplex simplex = interpolation.simplex();
        double[] centroid = simplex.centroid();
        double[] electric = new double[3 * mesh.cellCount()];
        double[] magnetic = new double[electric.length];

        double[] voltages = new double[mesh.edgeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            FieldValue value = interpolation.at(cell, centroid, whole.electric(), whole.magnetic());

            for (int axis = 0; axis < 3; axis++) {
                electric[3 * cell + axis] = value.electric().get(axis);
                magnetic[3 * cell + axis] = value.magnetic().get(axis);
            }
            for (int edge = 0; edge < simplex.edges(); edge++) {
                voltages[mesh.cellEdge(cell, edge)] =
                        interpolation.unknowns().electric().coefficient(cell, edge, whole.electric());
            }
        }
        double[] density = allCharges.density(interpolation.unknowns().nodes(), whole.deposits());
        return new FieldSnapshot(step, time, mesh, electric, magnetic, whole.currentDensity(), density, voltages);
    }

    ParticleSnapshot particles(Tracker tracker, long step, double time) {
        return charges.census().snapshot(tracker, fields, step, time);
    }

    ParticleSnapshot particles(int species, int most, long step, double time) {
        long count = team.count(population.count(species));
        return charges.census().snapshot(species, Thinning.of(count, most), fields, step, time);
    }

    void archive(Archive archive) throws IOException {
        energyScale = archive.real(energyScale);
        gauss.archive(archive);
        magneticGauss.archive(archive);
    }
}
