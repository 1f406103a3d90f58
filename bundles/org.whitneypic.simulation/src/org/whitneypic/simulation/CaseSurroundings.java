package org.whitneypic.simulation;

import java.util.ArrayList;
import java.util.List;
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
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.validation.Surroundings;
import org.whitneypic.simulation.catalog.AddedPlugins;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.catalog.SourceType;
import org.whitneypic.simulation.table.FieldTable;

/** Answers the questions of one validation, and keeps the problems of the mesh file. */
final class CaseSurroundings implements Surroundings {

    private final CaseFile file;
    private final RunOptions options;
    private final SourceCatalog catalog;
    private final DeviceCache cache;
    private final IProgressMonitor monitor;
    private final List<Problem> problems = new ArrayList<>();
    private @Nullable Device device;
    private @Nullable Conductors conductors;
    private boolean read;
    private Optional<DeviceCache.Geometry> geometry = Optional.empty();

    CaseSurroundings(
            CaseFile file, RunOptions options, SourceCatalog catalog, DeviceCache cache, IProgressMonitor monitor) {
        this.options = options;
        this.file = file;
        this.catalog = catalog;
        this.cache = cache;
        this.monitor = monitor;
    }

    /** The case's mesh in its file's units. */
    LoadedMesh loadMesh() throws InputException {
        if (file.root().getMesh() instanceof MeshFile mesh && mesh.getPath() != null) {
            return cache.read(file.resolve(mesh.getPath()));
        }
        throw new InputException(
                file.place(file.root()), "the case names no mesh. Add <mesh xsi:type=\"pic:MeshFile\" path=\"...\"/>.");
    }

    Optional<DeviceCache.Geometry> geometry() {
        if (!read) {
            read = true;
            begin("Reading the mesh");
            try {
                LoadedMesh loaded = loadMesh();
                problems.addAll(loaded.warnings());
                geometry = Optional.of(
                        cache.inMetres(loaded.mesh(), file.root().getMesh().metresPerUnit()));
            } catch (InputException e) {
                problems.addAll(e.problems());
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

    private Device device() {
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
        return OptionalDouble.of(discretization().courantLimit());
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
