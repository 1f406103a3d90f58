package org.whitneypic.sources;

import java.util.ArrayList;
import java.util.List;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** The source {@code list}: particles that are written in the case. */
public final class ListSource implements ParticleSource {

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        List<Vector3> positions = vectors(context, "position");
        List<Vector3> velocities = vectors(context, "velocity");
        double weight = context.parameters().number("weight");
        boolean shared = velocities.size() == 1;
        if (!shared && velocities.size() != positions.size()) {
            throw new SourceException("there are " + velocities.size() + " velocities for " + positions.size()
                            + " positions. Give one for all, or one for each.")
                    .in("velocity");
        }
        for (int k = 0; k < positions.size(); k++) {
            sink.add(positions.get(k), velocities.get(shared ? 0 : k), weight);
        }
    }

    private static List<Vector3> vectors(SourceContext context, String name) throws SourceException {
        List<Vector3> vectors = new ArrayList<>();
        for (double[] row : context.parameters().rows(name)) {
            if (row.length != 2 && row.length != 3) {
                throw new SourceException("row " + (vectors.size() + 1) + " must have 2 or 3 numbers, but has "
                                + row.length + ". Separate particles by semicolons.")
                        .in(name);
            }
            vectors.add(new Vector3(row[0], row[1], row.length == 3 ? row[2] : 0));
        }
        return vectors;
    }
}
