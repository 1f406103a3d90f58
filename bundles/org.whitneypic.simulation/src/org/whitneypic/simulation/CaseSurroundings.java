package org.whitneypic.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.Conductors;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.model.validation.Surroundings;
import org.whitneypic.simulation.catalog.AddedPlugins;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.catalog.SourceType;
import org.whitneypic.simulation.table.FieldTable;

/** Answers the questions of one validation, and keeps the problems of the mesh. */
final class CaseSurroundings implements Surroundings {

    private final CaseFile file;
    private final RunOptions options;
    private final Optional<Path> resumed;
    private final SourceCatalog catalog;
    private final DeviceCache cache;
    private final IProgressMonitor monitor;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private @Nullable CaseMesh caseMesh;
    private @Nullable Device device;
    private @Nullable Conductors conductors;
    private boolean read;
    private Optional<DeviceCache.Geometry> geometry = Optional.empty();

    /** The mesh of a geometry is first looked for in the folder of the run that is {@code resumed}. */
    CaseSurroundings(
            CaseFile file,
            RunOptions options,
            Optional<Path> resumed,
            SourceCatalog catalog,
            DeviceCache cache,
            IProgressMonitor monitor) {
        this.options = options;
        this.file = file;
        this.resumed = resumed;
        this.catalog = catalog;
        this.cache = cache;
        this.monitor = monitor;
    }

    /** The case's mesh in its own unit. Needs a mesh element that has no errors. */
    CaseMesh caseMesh(MeshMaker.Purpose purpose) throws InputException, GeometryException {
        if (caseMesh == null) {
            begin(file.root().getMesh() instanceof MeshFile ? "Reading the mesh" : "Meshing the geometry");
            caseMesh = CaseMesh.of(file, options, resumed, cache, new MeshMaker(file, purpose, monitor));
        }
        return caseMesh;
    }

    /** Needs a mesh. */
    CaseMesh madeMesh() {
        return Objects.requireNonNull(caseMesh);
    }

    Optional<DeviceCache.Geometry> geometry() {
        if (!read) {
            read = true;
            try {
                LoadedMesh loaded = caseMesh(MeshMaker.Purpose.RUN).loaded();
                findings.addAll(madeMesh().findings());
                problems.addAll(loaded.warnings());
                geometry = Optional.of(
                        cache.inMetres(loaded.mesh(), file.root().getMesh().metresPerUnit()));
            } catch (InputException e) {
                problems.addAll(e.problems());
            } catch (GeometryException e) {
                findings.add(Finding.of(e));
            }
        }
        return geometry;
    }

    /** Needs a mesh, and materials, boundaries and periodic pairs that have no errors. */
    Discretization discretization() {
        begin("Finding the Courant limit");
        return cache.discretize(device());
    }

    /** Needs the same. */
    Conductors conductors() {
        if (conductors == null) {
            conductors = Conductors.of(device());
        }
        return conductors;
    }

    /** The content of each of the case's tables. */
    List<FieldTable> tables() throws InputException {
        begin("Reading the field tables");
        return cache.tables(file);
    }

    /** Needs the same as the discretization, and takes next to no memory. */
    Device device() {
        if (device == null) {
            try {
                device = new Translation(Cases.scope(file.root(), options.variables()))
                        .device(file.root(), mesh().orElseThrow());
            } catch (FormulaException e) {
                throw new IllegalStateException("validation let a material's formula pass", e);
            }
        }
        return device;
    }

    /** What making the mesh has found wrong with elements of the case. */
    List<Finding> findings() {
        return findings;
    }

    List<Problem> problems() {
        return problems;
    }

    /** Names the next piece of work, unless the user has cancelled. */
    void begin(String work) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        monitor.subTask(work);
    }

    @Override
    public Optional<Mesh> mesh() {
        return geometry().map(DeviceCache.Geometry::mesh);
    }

    @Override
    public OptionalDouble courantLimit() {
        // The draft refuses a mesh that does not fit, once it has counted the particles too.
        return Footprint.fits(device().mesh())
                ? OptionalDouble.of(discretization().courantLimit())
                : OptionalDouble.empty();
    }

    @Override
    public Optional<Vec3> contact(int boundary, int other) {
        return conductors().contact(boundary, other);
    }

    @Override
    public List<String> dropInFolders() {
        return AddedPlugins.dropInFolders();
    }

    @Override
    public List<SourceDeclaration> sourceTypes() {
        return catalog.types().stream().map(SourceType::declaration).toList();
    }
}
