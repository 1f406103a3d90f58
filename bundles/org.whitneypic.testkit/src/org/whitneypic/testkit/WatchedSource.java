package org.whitneypic.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Impact;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;

/** Stands between the engine and the source on trial, to note its births and to exchange it for a restored one. */
final class WatchedSource implements ParticleSource {

    private final Watch watch;
    private ParticleSource source;
    private @Nullable SourceContext prepared;

    WatchedSource(ParticleSource source, Watch watch) {
        this.source = source;
        this.watch = watch;
    }

    @Override
    public void prepare(SourceContext context) throws SourceException {
        prepared = context;
        source.prepare(context);
    }

    @Override
    public void load(SourceContext context, ParticleSink sink) throws SourceException {
        source.load(context, sink);
    }

    @Override
    public Optional<Estimate> estimate(SourceContext context) throws SourceException {
        return source.estimate(context);
    }

    @Override
    public void emit(Step step, EmissionSink sink) throws SourceException {
        if (watch.restoresAt(step)) {
            source = restored();
        }
        source.emit(step, watch.noting(step, sink));
    }

    @Override
    public List<Facet> watchedFacets() {
        return source.watchedFacets();
    }

    @Override
    public void answer(Impact impact, Step step, EmissionSink sink) throws SourceException {
        source.answer(impact, step, watch.noting(step, sink));
    }

    @Override
    public void save(DataOutput out) throws IOException {
        source.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        source.restore(in);
    }

    private ParticleSource restored() throws SourceException {
        try {
            var state = new ByteArrayOutputStream();
            source.save(new DataOutputStream(state));
            ParticleSource successor = source.getClass().getConstructor().newInstance();
            successor.prepare(Objects.requireNonNull(prepared));
            successor.watchedFacets();
            var saved = new ByteArrayInputStream(state.toByteArray());
            successor.restore(new DataInputStream(saved));
            if (saved.available() > 0) {
                throw new SourceException(
                        "restore leaves " + saved.available() + " of the " + state.size() + " saved bytes unread.");
            }
            return successor;
        } catch (IOException | ReflectiveOperationException e) {
            throw new SourceException("it cannot be saved and restored: " + e);
        }
    }
}
