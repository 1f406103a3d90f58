package org.whitneypic.results.openpmd;

import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.WritableNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the files of an openPMD 1.1 series, one for each step. They hold no date, so equal runs give equal files.
 *
 * @param namePattern the files' name, with {@code %T} for the step
 * @param version Whitney's
 * @param timeStep in s
 */
public record IterationWriter(String namePattern, String version, double timeStep) {
    // The powers of m, kg, s, A, K, mol and cd.
    private static final double[] NUMBER = {0, 0, 0, 0, 0, 0, 0};
    private static final double[] LENGTH = {1, 0, 0, 0, 0, 0, 0};
    private static final double[] MASS = {0, 1, 0, 0, 0, 0, 0};
    private static final double[] MOMENTUM = {1, 1, -1, 0, 0, 0, 0};
    private static final double[] CHARGE = {0, 0, 1, 1, 0, 0, 0};

    /** The time is in s. */
    public void write(Path file, long step, double time, List<SpeciesRecords> species) throws IOException {
        Hdf.write(file, root -> {
            root.putAttribute("openPMD", "1.1.0");
            root.putAttribute("openPMDextension", 0, true);
            root.putAttribute("basePath", "/data/%T/");
            root.putAttribute("particlesPath", "particles/");
            root.putAttribute("iterationEncoding", "fileBased");
            root.putAttribute("iterationFormat", namePattern);
            root.putAttribute("software", "Whitney");
            root.putAttribute("softwareVersion", version);
            WritableGroup iteration = root.putGroup("data").putGroup(Long.toString(step));
            iteration.putAttribute("time", time);
            iteration.putAttribute("dt", timeStep);
            iteration.putAttribute("timeUnitSI", 1.0);
            WritableGroup particles = iteration.putGroup("particles");
            species.forEach(each ->
                    species(particles.putGroup(Hdf.groupName(each.species().name())), each));
        });
    }

    private static void species(WritableGroup group, SpeciesRecords records) {
        int count = records.ids().length;
        describe(unsigned(group, "id", records.ids()), NUMBER, 0);
        WritableGroup position = describe(group.putGroup("position"), LENGTH, 0);
        WritableGroup offset = describe(group.putGroup("positionOffset"), LENGTH, 0);
        WritableGroup momentum = describe(group.putGroup("momentum"), MOMENTUM, 1);
        momentum.putAttribute(Hdf.KINEMATICS, records.classical() ? Hdf.CLASSICAL : "relativistic");
        for (int axis = 0; axis < 3; axis++) {
            reals(position, Hdf.AXES.get(axis), records.positions().get(axis));
            constant(offset, Hdf.AXES.get(axis), 0, count);
            reals(momentum, Hdf.AXES.get(axis), records.momenta().get(axis));
        }
        describe(reals(group, "weighting", records.weights()), NUMBER, 1).putAttribute("macroWeighted", 1, true);
        describe(constant(group, "charge", records.species().charge(), count), CHARGE, 1);
        describe(constant(group, "mass", records.species().mass(), count), MASS, 1);
        patch(group.putGroup("particlePatches"), records);
    }

    /** One patch holds all the particles. Its box excludes its upper faces. */
    private static void patch(WritableGroup patches, SpeciesRecords records) {
        describe(unsigned(patches, "numParticles", new long[] {records.ids().length}), NUMBER, 0);
        describe(unsigned(patches, "numParticlesOffset", new long[] {0}), NUMBER, 0);
        WritableGroup offset = describe(patches.putGroup("offset"), LENGTH, 0);
        WritableGroup extent = describe(patches.putGroup("extent"), LENGTH, 0);
        for (int axis = 0; axis < 3; axis++) {
            double low = Arrays.stream(records.positions().get(axis)).min().orElse(0);
            double high = Arrays.stream(records.positions().get(axis)).max().orElse(0);
            reals(offset, Hdf.AXES.get(axis), new double[] {low});
            reals(extent, Hdf.AXES.get(axis), new double[] {Math.nextUp(Math.nextUp(high) - low)});
        }
    }

    private static <T extends WritableNode> T describe(T record, double[] dimension, double weightingPower) {
        record.putAttribute("unitDimension", dimension);
        record.putAttribute("timeOffset", 0.0);
        record.putAttribute("weightingPower", weightingPower);
        record.putAttribute("macroWeighted", 0, true);
        return record;
    }

    /** An empty array, which jHDF cannot write, is a constant of length 0. */
    private static WritableNode reals(WritableGroup parent, String name, double[] values) {
        if (values.length == 0) {
            return constant(parent, name, 0, 0);
        }
        WritableNode array = inSi(parent.putDataset(name, values));
        array.putAttribute(Hdf.CHECKSUM, Hdf.checksum(values));
        return array;
    }

    private static WritableNode unsigned(WritableGroup parent, String name, long[] values) {
        if (values.length == 0) {
            WritableNode none = constant(parent, name, 0, 0);
            none.putAttribute("value", 0L, true);
            return none;
        }
        return inSi(parent.putDataset(
                name, values, DatasetCreationOptions.builder().unsigned().build()));
    }

    private static WritableNode constant(WritableGroup parent, String name, double value, int count) {
        WritableGroup component = parent.putGroup(name);
        component.putAttribute("value", value);
        component.putAttribute("shape", new long[] {count}, true);
        return inSi(component);
    }

    private static WritableNode inSi(WritableNode component) {
        component.putAttribute("unitSI", 1.0);
        return component;
    }
}
