package org.whitneypic.benchmarks.kernels;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.whitneypic.benchmarks.Box;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.Loader;
import org.whitneypic.engine.output.Phase;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Stepping;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** An engine on one thread whose step is mostly one kernel: a warm plasma, or waves in an empty box. */
public enum Workload {
    PARTICLES_2D(new Box(2, 64), 32),
    PARTICLES_3D(new Box(3, 12), 22),
    FIELDS_2D(new Box(2, 128), 0),
    FIELDS_3D(new Box(3, 20), 0);

    private static final Species ELECTRON = new Species("electron", -Constants.QE, Constants.ME, true);
    private static final double THERMAL_SPEED = 0.01 * Constants.C;

    private final Box box;
    private final int perCell;

    Workload(Box box, int perCell) {
        this.box = box;
        this.perCell = perCell;
    }

    /** The wall time that an engine has spent in this kernel, in s. */
    double seconds(Engine engine) {
        return perCell == 0
                ? engine.seconds(Phase.FIELDS)
                : engine.seconds(Phase.PUSH) + engine.seconds(Phase.CROSSERS) + engine.seconds(Phase.BINNING);
    }

    /** The particles, or else the cells. */
    int items() {
        return Math.max(perCell, 1) * box.cells();
    }

    String description() {
        return (perCell == 0 ? "fields on " : perCell + " particles in each of ") + box;
    }

    Engine start() throws BreakdownException {
        Mesh mesh = box.mesh();
        List<Wall> walls = mesh.groups().stream()
                .filter(group -> group.dimension() < mesh.dimension())
                .map(side -> new Wall(side, Impact.REFLECT, Surface.CONDUCTOR))
                .toList();
        var discretization = new Discretization(new Device(mesh, walls));
        var scenario =
                new Scenario(List.of(ELECTRON), FieldPair.ZERO, initial(), true, List.of(), List.of(), List.of());
        double timeStep = 0.9 * discretization.courantLimit();
        var stepping = new Stepping(timeStep, Pusher.BORIS, KernelKind.VECTOR, 1, Physics.ELECTROMAGNETIC);
        var loader = new Loader(discretization, scenario, stepping);
        fill(loader, mesh);
        return loader.start(List.of());
    }

    /** Where no particles stir the fields, a pulse does, in all components. */
    private FieldPair initial() {
        ScalarField pulse = (x, y, z, _) -> Math.exp(-20 * (x * x + 2 * y * y + 3 * z * z));
        return perCell > 0 ? FieldPair.ZERO : new FieldPair(new VectorField(pulse, pulse, pulse), VectorField.ZERO);
    }

    /** With one Debye length to a division. */
    private void fill(Loader loader, Mesh mesh) {
        double frequency = THERMAL_SPEED * box.divisions();
        double density = Constants.EPS0 * Constants.ME * Math.pow(frequency / Constants.QE, 2);
        var random = new SplittableRandom(1);
        for (int i = 0; i < perCell * mesh.cellCount(); i++) {
            int cell = i / perCell;
            double[] shares = DoubleStream.generate(random::nextExponential)
                    .limit(mesh.dimension() + 1)
                    .toArray();
            double sum = DoubleStream.of(shares).sum();
            loader.add(
                    0,
                    cell,
                    DoubleStream.of(shares).map(share -> share / sum).toArray(),
                    new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(THERMAL_SPEED),
                    density * mesh.cellMeasure(cell) / perCell);
        }
    }
}
