package org.whitneypic.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Population;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** Notes the births of one run, and knows the step, if any, at which the source is to be restored. */
final class Watch {

    private final OptionalLong restoreAt;
    private final List<Sample> births = new ArrayList<>();
    private long lastFertileStep = -1;

    Watch(OptionalLong restoreAt) {
        this.restoreAt = restoreAt;
    }

    boolean restoresAt(Step step) {
        return restoreAt.equals(OptionalLong.of(step.number()));
    }

    List<Sample> births() {
        return List.copyOf(births);
    }

    /** The last step with a birth, or -1. */
    long lastFertileStep() {
        return lastFertileStep;
    }

    /** A sink that notes what the given one has accepted. */
    EmissionSink noting(Step step, EmissionSink sink) {
        return new EmissionSink() {
            @Override
            public void add(Facet facet, double[] barycentric, Vector3 velocity, double weight, double fraction)
                    throws SourceException {
                sink.add(facet, barycentric, velocity, weight, fraction);
                note(facet.point(barycentric), velocity, weight, fraction);
            }

            @Override
            public void add(Cell cell, double[] barycentric, Vector3 velocity, double weight, double fraction)
                    throws SourceException {
                sink.add(cell, barycentric, velocity, weight, fraction);
                note(cell.point(barycentric), velocity, weight, fraction);
            }

            @Override
            public void add(Vector3 position, Vector3 velocity, double weight, double fraction) throws SourceException {
                sink.add(position, velocity, weight, fraction);
                note(position, velocity, weight, fraction);
            }

            @Override
            public EmissionSink into(Population species) {
                return noting(step, sink.into(species));
            }

            private void note(Vector3 position, Vector3 velocity, double weight, double fraction) {
                births.add(new Sample(step.time() + fraction * step.duration(), position, velocity, weight));
                lastFertileStep = step.number();
            }
        };
    }
}
