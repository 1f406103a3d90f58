package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshFiles;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.simulation.table.FieldTable;
import org.whitneypic.simulation.table.TableFormat;

/** Keeps the last mesh, discretization and tables, which are slow to make, while they are in use. Thread-safe. */
final class DeviceCache {

    private final Map<TableKey, FieldTable> tables = new HashMap<>();
    private @Nullable Reading reading;
    private @Nullable Geometry geometry;
    private @Nullable Discretization discretization;

    /** A mesh file's content, which is read again only when the file has changed. */
    synchronized LoadedMesh read(Path file) throws InputException {
        Version version = Version.of(file);
        if (reading == null || !reading.version().equals(version)) {
            reading = null;
            geometry = null;
            discretization = null;
            reading = new Reading(version, MeshFiles.read(file));
        }
        return reading.mesh();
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

    private record TableKey(Version version, TableFormat format) {}

    private record Reading(Version version, LoadedMesh mesh) {}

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
