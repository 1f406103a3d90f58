package org.whitneypic.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import org.whitneypic.engine.output.FieldSnapshot;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.mesh.Mesh;

/** Snapshots as tables: a row for each particle, and a row for each edge. */
final class CsvSnapshots implements SnapshotWriter {
    static final String PARTICLE_COLUMNS = "id,x,y,z,vx,vy,vz,weight";

    private static final int BATCH_CHARS = 1 << 16;

    private final Path folder;

    CsvSnapshots(Path runFolder) {
        folder = runFolder.resolve(FileNames.CSV);
    }

    @Override
    public void write(FieldSnapshot fields) throws IOException {
        Mesh mesh = fields.mesh();
        String name = FileNames.table(FileNames.EDGES, fields.step());
        table(name, "x1,y1,z1,x2,y2,z2,voltage", mesh.edgeCount(), (row, edge) -> {
            for (int end = 0; end < 2; end++) {
                for (int axis = 0; axis < 3; axis++) {
                    row.append(mesh.coordinate(mesh.edgeVertex(edge, end), axis))
                            .append(',');
                }
            }
            row.append(fields.edgeVoltages()[edge]);
        });
    }

    @Override
    public void write(ParticleSnapshot particles, Pusher pusher) throws IOException {
        String name = FileNames.table(FileNames.particles(particles.species()), particles.step());
        table(name, PARTICLE_COLUMNS, particles.count(), (row, p) -> particle(row, particles, p));
    }

    static void particle(StringBuilder row, ParticleSnapshot particles, int p) {
        row.append(particles.ids()[p]).append(',');
        vector(row, particles.positions(), p);
        vector(row, particles.velocities(), p);
        row.append(particles.weights()[p]);
    }

    private static void vector(StringBuilder row, double[] vectors, int index) {
        for (int axis = 0; axis < 3; axis++) {
            row.append(vectors[3 * index + axis]).append(',');
        }
    }

    private void table(String name, String header, int rows, ObjIntConsumer<StringBuilder> row) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(folder.resolve(name), out -> {
            var text = new StringBuilder(header).append('\n');
            for (int i = 0; i < rows; i++) {
                row.accept(text, i);
                text.append('\n');
                if (text.length() >= BATCH_CHARS) {
                    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
                    text.setLength(0);
                }
            }
            out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        });
    }
}
