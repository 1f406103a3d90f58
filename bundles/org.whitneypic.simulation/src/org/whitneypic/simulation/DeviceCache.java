package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshFiles;

/** Keeps the last mesh and its discretization, which are slow to make, while they are asked for. Thread-safe. */
final class DeviceCache {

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

    /** A mesh in metres, with what it was made from and the index that finds points in it. */
    record Geometry(Mesh unscaled, double metresPerUnit, Mesh mesh, Locator locator) {}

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
