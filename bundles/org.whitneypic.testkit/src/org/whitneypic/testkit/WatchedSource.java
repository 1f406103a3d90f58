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
import org.whitneypic.simulation.catalog.SourceType;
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
sealed class WatchedSource implements ParticleSource {

    private final Watch watch;
    private ParticleSource source;
    private @Nullable SourceContext prepared;

    private WatchedSource(ParticleSource source, Watch watch) {
        this.source = source;
        this.watch = watch;
    }

    /** It has a {@code load} only if the source has, since a source without one may name its own species. */
    static WatchedSource of(ParticleSource source, Watch watch) {
        return SourceType.loads(source) ? new Loading(source, watch) : new WatchedSource(source, watch);
    }

    @Override
    public void prepare(SourceContext context) throws SourceException {
        prepared = context;
        source.prepare(context);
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

    /** For a source that has particles at t = 0. */
    private static final class Loading extends WatchedSource {
        Loading(ParticleSource source, Watch watch) {
            super(source, watch);
        }

        @Override
        public void load(SourceContext context, ParticleSink sink) throws SourceException {
            super.source.load(context, sink);
        }
    }
}
