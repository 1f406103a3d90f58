package org.whitneypic.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.whitneypic.engine.output.FieldValue;
import org.whitneypic.engine.output.Measurement;
import org.whitneypic.mesh.Vec3;

/** Appends to {@code diagnostics.csv}. Rows gather in memory, and reach the file whole. */
final class DiagnosticsWriter implements Closeable {
    private static final int BATCH_CHARS = 1 << 16;

    private final RandomAccessFile out;
    private final StringBuilder pending = new StringBuilder();
    private final String rowEnd;
    private final RowSum sum;
    private long wholeBytes;
    private boolean broken;

    /** Appends to a file that has its header, and so many columns after those that the run fills. The sum goes on. */
    DiagnosticsWriter(Path file, int spareColumns, RowSum sum) throws IOException {
        this.sum = sum;
        // Unlike a channel, this file stays open when its thread is interrupted.
        out = new RandomAccessFile(file.toFile(), "rw");
        wholeBytes = out.length();
        out.seek(wholeBytes);
        rowEnd = ",".repeat(spareColumns) + "\n";
    }

    static String header(List<String> columns) {
        return columns.stream().map(SpreadsheetText::cell).collect(Collectors.joining(",", "", "\n"));
    }

    static List<String> columns(RunSetup setup) {
        List<String> names = new ArrayList<>(List.of(
                "step",
                "time",
                "electric_energy",
                "magnetic_energy",
                "kinetic_energy",
                "gauss_residual",
                "energy_residual"));
        setup.species().forEach(species -> names.add(species.name() + ".count"));
        setup.boundaries().forEach(group -> names.add(group + ".charge"));
        for (String probe : setup.probes()) {
            List.of("ex", "ey", "ez", "bx", "by", "bz").forEach(component -> names.add(probe + "." + component));
        }
        names.add("magnetic_residual");
        setup.boundaries().forEach(group -> names.add(group + ".energy"));
        setup.emitters().forEach(source -> names.add(source + ".emitted"));
        return names;
    }

    synchronized void append(Measurement row) throws IOException {
        int start = pending.length();
        pending.append(row.step());
        cell(row.time());
        cell(row.electricEnergy());
        cell(row.magneticEnergy());
        cell(row.kineticEnergy());
        cell(row.gaussResidual());
        pending.append(',');
        row.energyResidual().ifPresent(pending::append);
        for (long count : row.counts()) {
            pending.append(',').append(count);
        }
        row.wallCharges().forEach(this::cell);
        for (FieldValue probe : row.probes()) {
            cells(probe.electric());
            cells(probe.magnetic());
        }
        cell(row.magneticResidual());
        row.wallEnergies().forEach(this::cell);
        row.emitted().forEach(this::cell);
        sum.add(row.step(), pending, start);
        pending.append(rowEnd);
        if (pending.length() >= BATCH_CHARS) {
            flush();
        }
    }

    synchronized RowSum.Mark markBefore(long step) {
        return sum.before(step);
    }

    private void cells(Vec3 vector) {
        cell(vector.x());
        cell(vector.y());
        cell(vector.z());
    }

    private void cell(double value) {
        pending.append(',').append(value);
    }

    /** After a failure the file ends with a whole row, and takes no more, since they would follow a gap. */
    synchronized void flush() throws IOException {
        if (pending.isEmpty() || broken) {
            return;
        }
        byte[] rows = pending.toString().getBytes(StandardCharsets.UTF_8);
        pending.setLength(0);
        try {
            out.write(rows);
            wholeBytes += rows.length;
        } catch (IOException e) {
            broken = true;
            if (out.length() > wholeBytes) {
                out.setLength(wholeBytes);
            }
            throw e;
        }
    }

    /** Makes every row so far last through a loss of power. */
    synchronized void sync() throws IOException {
        flush();
        if (broken) {
            throw new IOException("rows of the diagnostics were lost");
        }
        out.getFD().sync();
    }

    @Override
    public synchronized void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
