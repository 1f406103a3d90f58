package org.whitneypic.sources;

import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;

/** A source that reads its parameters once, into a rule for each step. */
abstract class Emitter implements ParticleSource {

    /** What is emitted in a step. */
    interface Rule {
        void emit(Step step, EmissionSink sink) throws SourceException;
    }

    private Rule rule = (_, _) -> {};

    /** Reads and checks the parameters. */
    abstract Rule rule(SourceContext context) throws SourceException;

    @Override
    public final void prepare(SourceContext context) throws SourceException {
        rule = rule(context);
    }

    @Override
    public final void emit(Step step, EmissionSink sink) throws SourceException {
        rule.emit(step, sink);
    }
}
