package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.FieldComponents;
import org.whitneypic.model.pic.Probe;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.results.SnapshotFormat;

/** Turns the elements of a valid case into the engine's values, which keep no link to the model. */
final class Translation {

    private final Scope scope;

    Translation(Scope scope) {
        this.scope = scope;
    }

    static Device device(Case root, Mesh mesh) {
        return new Device(
                mesh,
                root.getBoundaries().stream()
                        .map(boundary -> wall(boundary, mesh))
                        .toList());
    }

    static Pusher pusher(RunConfiguration run) {
        return switch (run.getPusher()) {
            case BORIS -> Pusher.BORIS;
            case CLASSICAL -> Pusher.CLASSICAL;
            case HIGUERA_CARY -> throw notBuilt(run.getPusher().getLiteral());
        };
    }

    static Set<SnapshotFormat> formats(RunConfiguration run) {
        return run.getFormats().formats().stream()
                .map(format -> switch (format) {
                    case VTK -> SnapshotFormat.VTK;
                    case CSV -> SnapshotFormat.CSV;
                    case OPENPMD -> throw notBuilt(format.getLiteral());
                })
                .collect(Collectors.toUnmodifiableSet());
    }

    Scenario scenario(Case root) throws FormulaException {
        List<Species> species = new ArrayList<>();
        for (var each : root.getSpecies()) {
            species.add(new Species(
                    each.getName(), scope.number(each.getCharge()), scope.number(each.getMass()), each.isMobile()));
        }
        List<Vec3> probes = new ArrayList<>();
        for (Probe probe : root.getProbes()) {
            probes.add(scope.vector(probe.getPosition()));
        }
        return new Scenario(
                species, fields(root.getAppliedField()), fields(root.getInitialField()), root.isNeutralize(), probes);
    }

    private static Wall wall(Boundary boundary, Mesh mesh) {
        Impact impact = switch (boundary.getParticles()) {
            case ABSORB -> Impact.ABSORB;
            case REFLECT -> Impact.REFLECT;
        };
        return new Wall(mesh.facetGroup(boundary.getGroup()).orElseThrow(), impact);
    }

    private FieldPair fields(@Nullable FieldComponents given) throws FormulaException {
        if (given == null) {
            return FieldPair.ZERO;
        }
        return new FieldPair(
                new VectorField(field(given.getEx()), field(given.getEy()), field(given.getEz())),
                new VectorField(field(given.getBx()), field(given.getBy()), field(given.getBz())));
    }

    private ScalarField field(Formula formula) throws FormulaException {
        BoundFormula bound = scope.bind(formula);
        return bound.isConstant() ? new ScalarField.Constant(bound.at(0, 0, 0, 0)) : new FormulaField(bound);
    }

    private static IllegalStateException notBuilt(String name) {
        return new IllegalStateException("validation let " + name + " pass, which is not built");
    }

    private record FormulaField(BoundFormula formula) implements ScalarField {

        @Override
        public double at(double x, double y, double z, double t) {
            return formula.at(x, y, z, t);
        }

        @Override
        public boolean isUniform() {
            return !formula.dependsOnSpace();
        }
    }
}
