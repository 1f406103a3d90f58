package org.whitneypic.simulation.loading;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.SourceContext;

/**
 * What one source is told.
 *
 * @param position the source's among those of its species
 */
record Context(Stage stage, Species species, int position, SourceParameters parameters, Consumer<String> warnings)
        implements SourceContext {

    private static final int WHOLE_SOURCE = -1;

    @Override
    public double charge() {
        return species.charge();
    }

    @Override
    public double mass() {
        return species.mass();
    }

    @Override
    public int dimension() {
        return stage.mesh().dimension();
    }

    @Override
    public Iterable<Cell> cells() {
        return MeshCell.of(
                stage.filling(), () -> IntStream.range(0, stage.mesh().cellCount()));
    }

    @Override
    public RandomGenerator random() {
        return stream(WHOLE_SOURCE);
    }

    @Override
    public RandomGenerator random(Cell cell) {
        return stream(MeshCell.indexOf(cell, stage.mesh()));
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    /** The stream of a step. Steps take the keys below that of the whole source, and cells those above. */
    RandomGenerator randomAt(long step) {
        return stream(WHOLE_SOURCE - 1 - step);
    }

    private RandomGenerator stream(long part) {
        long key = mix(0, stage.seed());
        for (int k = 0; k < species.name().length(); k++) {
            key = mix(key, species.name().charAt(k));
        }
        return new SplittableRandom(mix(mix(key, position), part));
    }

    /** Folds a number into a key by one round of SplitMix64, so that near inputs give unrelated keys. */
    private static long mix(long key, long number) {
        return new SplittableRandom(key + number).nextLong();
    }
}
