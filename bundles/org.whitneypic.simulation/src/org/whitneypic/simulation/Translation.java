package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.setup.Antenna;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Electrode;
import org.whitneypic.engine.setup.FieldPair;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Material;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.engine.setup.ScalarField;
import org.whitneypic.engine.setup.Scenario;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.VectorField;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Current;
import org.whitneypic.model.pic.FieldComponents;
import org.whitneypic.model.pic.MaterialEffect;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.Probe;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.results.SnapshotFormat;
import org.whitneypic.simulation.table.FieldTable;
import org.whitneypic.simulation.table.TableField;

/** Turns the elements of a valid case into the engine's values, which keep no link to the model. */
final class Translation {

    private final Scope scope;

    Translation(Scope scope) {
        this.scope = scope;
    }

    Device device(Case root, Mesh mesh) throws FormulaException {
        List<Material> materials = new ArrayList<>();
        for (var each : root.getMaterials()) {
            materials.add(new Material(
                    mesh.cellGroup(each.getRegion()).orElseThrow(),
                    scope.number(each.getPermittivity()),
                    scope.number(each.getPermeability()),
                    scope.number(each.getConductivity()),
                    each.getParticles() == MaterialEffect.ABSORB));
        }
        return new Device(
                mesh,
                root.getBoundaries().stream()
                        .map(boundary -> wall(boundary, mesh))
                        .toList(),
                root.getPeriodics().stream().map(pair -> seam(pair, mesh)).toList(),
                materials);
    }

    /** The names of all that collects charge, in the order of the engine's measurements. */
    static List<String> collectors(Device device) {
        return Stream.concat(
                        device.walls().stream().map(Wall::facets),
                        device.materials().stream().filter(Material::absorbs).map(Material::cells))
                .map(Group::name)
                .toList();
    }

    static Physics physics(RunConfiguration run) {
        return switch (run.getPhysics()) {
            case ELECTROMAGNETIC -> Physics.ELECTROMAGNETIC;
            case ELECTROSTATIC -> Physics.ELECTROSTATIC;
        };
    }

    static Pusher pusher(RunConfiguration run) {
        return switch (run.getPusher()) {
            case BORIS -> Pusher.BORIS;
            case CLASSICAL -> Pusher.CLASSICAL;
            case HIGUERA_CARY -> Pusher.HIGUERA_CARY;
        };
    }

    static Set<SnapshotFormat> formats(RunConfiguration run) {
        return run.getFormats().formats().stream()
                .map(format -> switch (format) {
                    case VTK -> SnapshotFormat.VTK;
                    case CSV -> SnapshotFormat.CSV;
                    case OPENPMD -> SnapshotFormat.OPENPMD;
                })
                .collect(Collectors.toUnmodifiableSet());
    }

    Scenario scenario(Case root, Mesh mesh, List<TableField> tables) throws FormulaException {
        List<Species> species = new ArrayList<>();
        for (var each : root.getSpecies()) {
            species.add(new Species(
                    each.getName(), scope.number(each.getCharge()), scope.number(each.getMass()), each.isMobile()));
        }
        List<Vec3> probes = new ArrayList<>();
        for (Probe probe : root.getProbes()) {
            probes.add(scope.vector(probe.getPosition()));
        }
        FieldPair applied = fields(root.getAppliedField(), BoundFormula::quick);
        for (TableField table : tables) {
            applied = table.addedTo(applied);
        }
        return new Scenario(
                species,
                applied,
                fields(root.getInitialField(), UnaryOperator.identity()),
                root.isNeutralize(),
                probes,
                electrodes(root.getBoundaries()),
                antennas(root.getCurrents(), mesh));
    }

    TableField placed(AppliedTable element, FieldTable table) throws FormulaException {
        return new TableField(
                table, scope.vector(element.getOrigin()), element.getAxis().getValue(), field(element.getScale()));
    }

    private List<Electrode> electrodes(List<Boundary> boundaries) throws FormulaException {
        List<Electrode> electrodes = new ArrayList<>();
        for (int wall = 0; wall < boundaries.size(); wall++) {
            Formula voltage = boundaries.get(wall).getVoltage();
            if (voltage != null) {
                electrodes.add(new Electrode(wall, field(voltage)));
            }
        }
        return electrodes;
    }

    private List<Antenna> antennas(List<Current> currents, Mesh mesh) throws FormulaException {
        List<Antenna> antennas = new ArrayList<>();
        for (Current current : currents) {
            antennas.add(new Antenna(
                    Optional.ofNullable(current.getRegion())
                            .map(name -> mesh.cellGroup(name).orElseThrow()),
                    new VectorField(field(current.getJx()), field(current.getJy()), field(current.getJz()))));
        }
        return antennas;
    }

    private static Seam seam(Periodic pair, Mesh mesh) {
        try {
            return Seam.match(
                    mesh,
                    mesh.facetGroup(pair.getGroup()).orElseThrow(),
                    mesh.facetGroup(pair.getPartner()).orElseThrow());
        } catch (Seam.Mismatch e) {
            throw new IllegalStateException("validation let sides pass that do not match", e);
        }
    }

    private static Wall wall(Boundary boundary, Mesh mesh) {
        Impact impact = switch (boundary.getParticles()) {
            case ABSORB -> Impact.ABSORB;
            case REFLECT -> Impact.REFLECT;
        };
        Surface surface = switch (boundary.getField()) {
            case CONDUCTOR -> Surface.CONDUCTOR;
            case MAGNETIC -> Surface.MAGNETIC;
            case OPEN -> Surface.OPEN;
        };
        return new Wall(mesh.facetGroup(boundary.getGroup()).orElseThrow(), impact, surface);
    }

    private FieldPair fields(@Nullable FieldComponents given, UnaryOperator<BoundFormula> form)
            throws FormulaException {
        if (given == null) {
            return FieldPair.ZERO;
        }
        return new FieldPair(
                new VectorField(field(given.getEx(), form), field(given.getEy(), form), field(given.getEz(), form)),
                new VectorField(field(given.getBx(), form), field(given.getBy(), form), field(given.getBz(), form)));
    }

    private ScalarField field(Formula formula) throws FormulaException {
        return field(formula, UnaryOperator.identity());
    }

    private ScalarField field(Formula formula, UnaryOperator<BoundFormula> form) throws FormulaException {
        BoundFormula bound = form.apply(scope.bind(formula));
        return bound.isConstant() ? new ScalarField.Constant(bound.at(0, 0, 0, 0)) : new FormulaField(bound);
    }

    private record FormulaField(BoundFormula formula) implements ScalarField {

        @Override
        public double at(double x, double y, double z, double t) {
            return formula.at(x, y, z, t);
        }

        @Override
        public Batch batch(int mostPoints) {
            return formula.batch(mostPoints)::at;
        }

        @Override
        public boolean isUniform() {
            return !formula.dependsOnSpace();
        }
    }
}
