package org.whitneypic.results.openpmd;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Reads a species' records in SI units, whether they are arrays or constants, and of any type of number. */
final class Components {
    /** jHDF reads an array as one buffer, of 2 GB at most. */
    private static final int MOST_PARTICLES = 250_000_000;

    /** No data shrinks more than this under deflate. */
    private static final long BEST_RATIO = 1032;

    private final Group species;
    private final long fileBytes;
    private final List<String> altered = new ArrayList<>();
    private int count = -1;

    Components(Group species, long fileBytes) {
        this.species = species;
        this.fileBytes = fileBytes;
    }

    /** The length that all components read so far have; -1 before the first. */
    int count() {
        return count;
    }

    /** The paths of the arrays read so far that fail their checksum. */
    List<String> altered() {
        return List.copyOf(altered);
    }

    /** A scalar record, or a value in its place if there is none. */
    IntToDoubleFunction scalar(String record, double otherwise) throws OpenPmdException {
        Optional<Node> node = child(species, record);
        return node.isPresent() ? read(node.get()) : _ -> otherwise;
    }

    /** A component of a vector record, or 0 if there is none. */
    IntToDoubleFunction component(String record, String axis) throws OpenPmdException {
        Optional<Node> node = child(species, record).flatMap(parent -> child(parent, axis));
        return node.isPresent() ? read(node.get()) : _ -> 0;
    }

    /** The power of the weight by which a record's values exceed those of one real particle. */
    double weighting(String record) {
        return child(species, record)
                .filter(node -> number(node, "macroWeighted").orElse(0.0) != 0)
                .map(node -> number(node, "weightingPower").orElse(1.0))
                .orElse(0.0);
    }

    private IntToDoubleFunction read(Node node) throws OpenPmdException {
        double unit = number(node, "unitSI").orElse(1.0);
        if (node instanceof Dataset dataset) {
            boolean confirmed = count >= 0;
            agree(node, dataset.isEmpty() && dataset.getDimensions().length == 0 ? 0 : dataset.getSize());
            double[] values = count == 0 ? new double[0] : reals(dataset, confirmed);
            if (number(node, Hdf.CHECKSUM)
                    .filter(sum -> sum.longValue() != Hdf.checksum(values))
                    .isPresent()) {
                altered.add(node.getPath());
            }
            return p -> unit * values[p];
        }
        double value = number(node, "value").orElseThrow(() -> broken(node, "has neither an array nor a value"));
        agree(
                node,
                number(node, "shape")
                        .orElseThrow(() -> broken(node, "has no shape"))
                        .longValue());
        return _ -> unit * value;
    }

    private void agree(Node node, long length) throws OpenPmdException {
        if (length < 0 || length > MOST_PARTICLES) {
            throw new OpenPmdException(node.getPath() + " has " + length + " values, and at most " + MOST_PARTICLES
                    + " are read. Split the particles over several files.");
        }
        if (count >= 0 && length != count) {
            throw broken(node, "has " + length + " values where the other records have " + count);
        }
        count = (int) length;
    }

    /**
     * Refuses a length that the bytes stored for an array cannot give. One that another record has confirmed is held
     * only against the whole file, since chunks that were never written take no room.
     */
    private void checkRoom(Dataset dataset, boolean confirmed) throws OpenPmdException {
        long stored = Math.min(dataset.getStorageInBytes(), fileBytes);
        double size = dataset.getDataType().getSize();
        boolean fits = count * size <= stored;
        if (dataset instanceof ChunkedDataset chunked) {
            double chunk =
                    Arrays.stream(chunked.getChunkDimensions()).asDoubleStream().reduce(size, (a, b) -> a * b);
            fits = count * size <= BEST_RATIO * (confirmed ? fileBytes : stored)
                    && chunk <= BEST_RATIO * (stored > 0 ? stored : fileBytes);
        }
        if (!fits) {
            throw broken(dataset, "claims more values than the file can hold");
        }
    }

    private double[] reals(Dataset dataset, boolean confirmed) throws OpenPmdException {
        checkRoom(dataset, confirmed);
        Object data = dataset.getDataFlat();
        if (data instanceof double[] values) {
            return values;
        }
        if (data == null || element(data, 0).isEmpty()) {
            throw broken(dataset, "holds no numbers");
        }
        double[] values = new double[Array.getLength(data)];
        Arrays.setAll(values, i -> element(data, i).orElseThrow());
        return values;
    }

    private static Optional<Double> element(Object array, int index) {
        return Array.get(array, index) instanceof Number number ? Optional.of(number.doubleValue()) : Optional.empty();
    }

    static Optional<Node> child(Node parent, String name) {
        return parent instanceof Group group
                ? Optional.ofNullable(group.getChildren().get(name))
                : Optional.empty();
    }

    static Optional<String> text(Node node, String attribute) {
        return single(node, attribute).map(String::valueOf);
    }

    private static Optional<Double> number(Node node, String attribute) {
        return single(node, attribute).filter(Number.class::isInstance).map(value -> ((Number) value).doubleValue());
    }

    /** Some programs write an array of one where the standard asks for a scalar. */
    private static Optional<Object> single(Node node, String attribute) {
        return Optional.ofNullable(node.getAttribute(attribute))
                .filter(found -> !found.isEmpty() && found.getSize() == 1)
                .map(Attribute::getData)
                .map(data -> data.getClass().isArray() ? Array.get(data, 0) : data);
    }

    static OpenPmdException broken(Node node, String what) {
        return new OpenPmdException(node.getPath() + " " + what + ". Check the file with the openPMD validator.");
    }
}
