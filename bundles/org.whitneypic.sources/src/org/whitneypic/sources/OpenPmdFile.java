package org.whitneypic.sources;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.whitneypic.results.openpmd.OpenPmdException;
import org.whitneypic.results.openpmd.StoredSpecies;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** Loads the particles of an openPMD file for the source {@code file}. */
final class OpenPmdFile {
    static final String SPECIES = "species";
    static final String ITERATION = "iteration";

    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F'};

    /** Charges and masses that agree this well are the same constant, to other digits. */
    private static final double TOLERANCE = 1e-3;

    private OpenPmdFile() {}

    /** Whether a file is HDF5, by its name or by its first bytes. */
    static boolean isHdf(Path file) {
        if (String.valueOf(file.getFileName()).matches("(?is).*\\.(h5|hdf5)")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(SIGNATURE, in.readNBytes(SIGNATURE.length));
        } catch (IOException toldByTheReaderOfTables) {
            return false;
        }
    }

    static void load(Path file, SourceContext context, ParticleSink sink) throws SourceException {
        Parameters given = context.parameters();
        try {
            StoredSpecies stored = StoredSpecies.read(
                    file,
                    given.has(SPECIES) ? Optional.of(given.text(SPECIES)) : Optional.empty(),
                    given.has(ITERATION) ? Optional.of(given.integer(ITERATION)) : Optional.empty(),
                    context.charge(),
                    context.mass());
            if (!stored.altered().isEmpty()) {
                context.warn(file + " has changed since Whitney wrote it, in " + String.join(", ", stored.altered())
                        + ". Unless you edited it, it is damaged: copy it again.");
            }
            add(stored, context, sink);
        } catch (OpenPmdException | SourceException e) {
            throw new SourceException(String.valueOf(e.getMessage())).at(file, 0);
        }
    }

    private static void add(StoredSpecies stored, SourceContext context, ParticleSink sink) throws SourceException {
        if (stored.count() == 0) {
            context.warn("the file's species is empty, so there are no particles.");
        } else if (differ(stored.charge(0), context.charge()) || differ(stored.mass(0), context.mass())) {
            context.warn("the file's particles have another charge or mass than this species. They keep their"
                    + " velocities and weights. Check that the right species is read.");
        }
        for (int p = 0; p < stored.count(); p++) {
            try {
                sink.add(vector(stored.position(p)), vector(stored.velocity(p)), stored.weight(p));
            } catch (SourceException e) {
                throw new SourceException("at index " + p + ", " + e.getMessage());
            }
        }
    }

    private static boolean differ(double stored, double own) {
        return Math.abs(stored - own) > TOLERANCE * Math.abs(own);
    }

    private static Vector3 vector(double[] values) {
        return new Vector3(values[0], values[1], values[2]);
    }
}
