package org.whitneypic.simulation.loading;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Particle;
import org.whitneypic.simulation.source.Population;

/** The sources of one species, and what they load together. */
record SpeciesSources(String name, List<SourceRun> runs) implements Population {

    /** Peak densities add up, as if the sources overlapped, and weight the mean of the temperatures. */
    @Override
    public Estimate estimate() {
        double count = 0;
        double density = 0;
        double temperature = 0;
        for (SourceRun run : runs) {
            Estimate part = run.survey().estimate();
            count += part.count();
            density += part.peakDensity();
            if (part.peakDensity() > 0 && Double.isFinite(density)) {
                temperature += (part.temperature() - temperature) * (part.peakDensity() / density);
            }
        }
        return new Estimate((long) count, density, temperature);
    }

    @Override
    public Iterable<Particle> particles() {
        List<ParticleBuffer> buffers = runs.stream().map(SourceRun::particles).toList();
        return () -> new Iterator<>() {
            private int buffer;
            private long index;

            @Override
            public boolean hasNext() {
                while (buffer < buffers.size() && index == buffers.get(buffer).count()) {
                    buffer++;
                    index = 0;
                }
                return buffer < buffers.size();
            }

            @Override
            public Particle next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return buffers.get(buffer).get(index++);
            }
        };
    }
}
