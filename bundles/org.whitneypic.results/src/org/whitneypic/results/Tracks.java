package org.whitneypic.results;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;

/** Appends tracked particles to a table for each species. Rows gather in memory, and reach their file whole. */
final class Tracks implements Closeable {
    private static final String HEADER = "step,time," + CsvSnapshots.PARTICLE_COLUMNS + "\n";
    private static final int BATCH_CHARS = 1 << 16;

    private final Path folder;
    private final Map<Species, Table> tables = new LinkedHashMap<>();

    /** An open file, and the rows that wait for it. */
    private record Table(FileOutputStream out, StringBuilder pending) {
        void flush() throws IOException {
            byte[] rows = pending.toString().getBytes(StandardCharsets.US_ASCII);
            pending.setLength(0);
            out.write(rows);
        }
    }

    Tracks(Path runFolder) {
        folder = runFolder.resolve(FileNames.TRACKS);
    }

    synchronized void append(ParticleSnapshot particles) throws IOException {
        Table table = tables.get(particles.species());
        if (table == null) {
            Path file = Files.createDirectories(folder).resolve(FileNames.track(particles.species()));
            table = new Table(new FileOutputStream(file.toFile(), true), new StringBuilder());
            tables.put(particles.species(), table);
            table.pending().append(Files.size(file) == 0 ? HEADER : "");
        }
        StringBuilder rows = table.pending();
        for (int p = 0; p < particles.count(); p++) {
            rows.append(particles.step()).append(',').append(particles.time()).append(',');
            CsvSnapshots.particle(rows, particles, p);
            rows.append('\n');
        }
        if (rows.length() >= BATCH_CHARS) {
            table.flush();
        }
    }

    /** Cuts a table off before its first row that is of this step or a later one, or that is not whole. */
    static void dropFrom(Path file, long step) throws IOException {
        long kept = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            long read = 0;
            long rowStep = 0;
            boolean inStep = false;
            for (int c = in.read(); c > 0; c = in.read()) {
                read++;
                inStep &= c >= '0' && c <= '9';
                rowStep = inStep ? 10 * rowStep + c - '0' : rowStep;
                if (c == '\n') {
                    if (kept > 0 && rowStep >= step) {
                        break;
                    }
                    kept = read;
                    rowStep = 0;
                    inStep = true;
                }
            }
        }
        try (var table = new RandomAccessFile(file.toFile(), "rw")) {
            table.setLength(kept);
        }
    }

    synchronized void flush() throws IOException {
        for (Table table : tables.values()) {
            table.flush();
        }
    }

    /** Forces the rows onto the disk. */
    synchronized void sync() throws IOException {
        for (Table table : tables.values()) {
            table.flush();
            table.out().getFD().sync();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try {
            flush();
        } finally {
            for (Table table : tables.values()) {
                table.out().close();
            }
            tables.clear();
        }
    }
}
