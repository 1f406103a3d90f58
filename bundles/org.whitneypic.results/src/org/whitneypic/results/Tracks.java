package org.whitneypic.results;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.AtomicFile;

/** Appends tracked particles to a table for each species. Rows gather in memory, and reach their file whole. */
final class Tracks implements Closeable {
    private static final String HEADER = "step,time," + CsvSnapshots.PARTICLE_COLUMNS + "\n";
    private static final List<String> COLUMNS = List.of(HEADER.strip().split(",", -1));
    private static final int BATCH_CHARS = 1 << 16;

    private final Path folder;
    private final Map<Species, Table> tables = new LinkedHashMap<>();
    private final Map<String, RowSum> sums = new HashMap<>();

    /** An open file, and the rows that wait for it. */
    private record Table(FileOutputStream out, StringBuilder pending, RowSum sum) {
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
            RowSum sum = sums.computeIfAbsent(nameOf(file), _ -> new RowSum(COLUMNS));
            table = new Table(new FileOutputStream(file.toFile(), true), new StringBuilder(), sum);
            tables.put(particles.species(), table);
            table.pending().append(Files.size(file) == 0 ? HEADER : "");
        }
        StringBuilder rows = table.pending();
        for (int p = 0; p < particles.count(); p++) {
            int start = rows.length();
            rows.append(particles.step()).append(',').append(particles.time()).append(',');
            CsvSnapshots.particle(rows, particles, p);
            table.sum().add(particles.step(), rows, start);
            rows.append('\n');
        }
        if (rows.length() >= BATCH_CHARS) {
            table.flush();
        }
    }

    private static String nameOf(Path file) {
        return FileNames.TRACKS + "/" + file.getFileName();
    }

    /** Leaves a table its whole rows from before a step. Only a damaged one is copied, since it may fill the disk. */
    synchronized void keepBefore(Path file, long step) throws IOException {
        var sum = new RowSum(COLUMNS);
        var intact = new IntactRows(file, COLUMNS, step);
        long kept;
        boolean inPlace;
        try (var start = new Comparison(new BufferedInputStream(Files.newInputStream(file)))) {
            copy(intact, start, sum);
            kept = start.length;
            inPlace = start.same;
        }
        intact.keepOriginal();
        if (inPlace) {
            try (var table = new RandomAccessFile(file.toFile(), "rw")) {
                table.setLength(kept);
            }
        } else {
            AtomicFile.write(file, out -> copy(intact, out, new RowSum(COLUMNS)));
        }
        sums.put(nameOf(file), sum);
    }

    private static void copy(IntactRows intact, OutputStream out, RowSum sum) throws IOException {
        out.write(HEADER.getBytes(StandardCharsets.US_ASCII));
        intact.forEach((itsStep, line, _) -> {
            sum.add(itsStep, line, 0);
            out.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
        });
    }

    /** Tells whether a stream begins with what is written here. */
    private static final class Comparison extends OutputStream {
        private final InputStream in;
        private long length;
        private boolean same = true;

        Comparison(InputStream in) {
            this.in = in;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            length += count;
            same &= Arrays.equals(in.readNBytes(count), Arrays.copyOfRange(bytes, from, from + count));
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Of each table, by its path in the run's folder. */
    synchronized Map<String, RowSum.Mark> marksBefore(long step) {
        Map<String, RowSum.Mark> marks = new HashMap<>();
        sums.forEach((name, sum) -> marks.put(name, sum.before(step)));
        return marks;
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
