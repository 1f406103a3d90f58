package org.whitneypic.results;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();

    DiagnosticsWriter(Path file, RunSetup setup) throws IOException {
        // Unlike a channel, this stream stays open when its thread is interrupted.
        out = new FileOutputStream(file.toFile());
        pending.append(columns(setup).stream().map(DiagnosticsWriter::quoted).collect(Collectors.joining(",")));
        pending.append('\n');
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

    /** Quotes as RFC 4180 asks, and also where a reader might take the name to start a comment or lose its blanks. */
    private static String quoted(String name) {
        boolean plain = name.equals(name.strip()) && name.chars().noneMatch(c -> ",;#\"\t\r\n".indexOf(c) >= 0);
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    synchronized void append(Measurement row) throws IOException {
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
        pending.append('\n');
        if (pending.length() >= BATCH_CHARS) {
            flush();
        }
    }

    private void cells(Vec3 vector) {
        cell(vector.x());
        cell(vector.y());
        cell(vector.z());
    }

    private void cell(double value) {
        pending.append(',').append(value);
    }

    synchronized void flush() throws IOException {
        if (!pending.isEmpty()) {
            byte[] rows = pending.toString().getBytes(StandardCharsets.UTF_8);
            pending.setLength(0);
            out.write(rows);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
