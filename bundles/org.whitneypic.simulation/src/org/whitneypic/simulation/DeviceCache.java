package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.geometry.FacetPicker;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Recipe;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.results.KeptMesh;
import org.whitneypic.simulation.gmsh.MeshInput;
import org.whitneypic.simulation.table.FieldTable;
import org.whitneypic.simulation.table.TableFormat;

/** Keeps the last mesh, discretization and tables, which are slow to make, while they are in use. Thread-safe. */
final class DeviceCache {

    private final Map<TableKey, FieldTable> tables = new HashMap<>();
    private @Nullable Reading reading;
    private @Nullable Kept kept;
    private @Nullable Made made;
    private @Nullable Picking picking;
    private @Nullable Naming naming;
    private @Nullable Geometry geometry;
    private @Nullable Discretization discretization;

    /** A mesh file's content, which is read again only when the file has changed. */
    synchronized Read read(Path file, OptionalDouble size) throws InputException {
        MeshInput input = MeshInput.of(file, size);
        Version version = Version.of(input.file());
        if (reading == null || !reading.version().equals(version) || !reading.companionsAreUnchanged()) {
            reading = null;
            forgetMade();
            LoadedMesh loaded = input.read();
            reading = new Reading(version, versions(loaded.companions()), loaded);
        }
        return new Read(version.file(), reading.mesh());
    }

    /** The mesh that a run's folder keeps, which is read again only when its file has changed. */
    synchronized Mesh kept(Path file) throws InputException, IOException {
        Version version = Version.of(file);
        if (kept == null || !kept.version().equals(version)) {
            Mesh mesh = KeptMesh.read(file);
            forgetMade();
            kept = new Kept(version, mesh);
        }
        return kept.mesh();
    }

    /** The mesh of a recipe, and of the mesh that it starts from if any. It is made again only if those change. */
    synchronized Mesh made(Recipe recipe, @Nullable Mesh source, Making making) throws GeometryException {
        if (made == null || !made.recipe().equals(recipe) || !Objects.equals(made.source(), source)) {
            forgetMade();
            made = new Made(recipe, source, making.make());
        }
        return made.mesh();
    }

    synchronized FacetPicker picker(Mesh mesh) {
        if (picking == null || !picking.mesh().equals(mesh)) {
            picking = new Picking(mesh, new FacetPicker(mesh));
        }
        return picking.picker();
    }

    /** A mesh with further groups of facets; the same object while they are the same. */
    synchronized Mesh named(Mesh mesh, Map<String, int[]> groups) {
        if (naming == null || !naming.isOf(mesh, groups)) {
            naming = new Naming(mesh, groups, mesh.withFacetGroups(groups));
        }
        return naming.named();
    }

    private void forgetMade() {
        kept = null;
        made = null;
        picking = null;
        naming = null;
        geometry = null;
        discretization = null;
    }

    private static List<Version> versions(List<Path> files) throws InputException {
        List<Version> versions = new ArrayList<>();
        for (Path file : files) {
            versions.add(Version.of(file));
        }
        return versions;
    }

    synchronized Geometry inMetres(Mesh mesh, double metresPerUnit) {
        if (geometry == null || !geometry.unscaled().equals(mesh) || geometry.metresPerUnit() != metresPerUnit) {
            Mesh scaled = metresPerUnit == 1 ? mesh : mesh.scaled(metresPerUnit);
            geometry = new Geometry(mesh, metresPerUnit, scaled, new Locator(scaled));
        }
        return geometry;
    }

    synchronized Discretization discretize(Device device) {
        if (discretization == null || !discretization.device().equals(device)) {
            discretization = null;
            discretization = new Discretization(device);
        }
        return discretization;
    }

    /** The content of each of a case's tables. Those of earlier calls are forgotten unless they are among them. */
    synchronized List<FieldTable> tables(CaseFile file) throws InputException {
        List<TableKey> keys = new ArrayList<>();
        for (AppliedTable element : file.root().getAppliedTables()) {
            var format = new TableFormat(
                    Cases.metres(element.getUnit()),
                    Objects.requireNonNullElse(element.getColumns(), "").strip());
            keys.add(new TableKey(Version.of(file.resolve(element.getPath())), format));
        }
        tables.keySet().retainAll(keys);
        for (TableKey key : keys) {
            if (!tables.containsKey(key)) {
                tables.put(key, FieldTable.read(key.version().file(), key.format()));
            }
        }
        return keys.stream().map(tables::get).toList();
    }

    /** A mesh in metres, with what it was made from and the index that finds points in it. */
    record Geometry(Mesh unscaled, double metresPerUnit, Mesh mesh, Locator locator) {}

    /** A mesh, and its file: the one that was named, or what Gmsh has made of it. */
    record Read(Path file, LoadedMesh loaded) {}

    private record TableKey(Version version, TableFormat format) {}

    /** The slow work of making a mesh. */
    interface Making {
        Mesh make() throws GeometryException;
    }

    private record Kept(Version version, Mesh mesh) {}

    private record Made(Recipe recipe, @Nullable Mesh source, Mesh mesh) {}

    private record Picking(Mesh mesh, FacetPicker picker) {}

    private record Naming(Mesh plain, Map<String, int[]> groups, Mesh named) {

        boolean isOf(Mesh mesh, Map<String, int[]> others) {
            return plain.equals(mesh)
                    && groups.size() == others.size()
                    && groups.keySet().stream().allMatch(name -> Arrays.equals(groups.get(name), others.get(name)));
        }
    }

    private record Reading(Version version, List<Version> companions, LoadedMesh mesh) {

        boolean companionsAreUnchanged() {
            try {
                return companions.equals(versions(mesh.companions()));
            } catch (InputException gone) {
                return false;
            }
        }
    }

    private record Version(Path file, long size, FileTime modified) {

        static Version of(Path file) throws InputException {
            try {
                return new Version(file, Files.size(file), Files.getLastModifiedTime(file));
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
        }
    }
}
