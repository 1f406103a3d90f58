package org.whitneypic.results.openpmd;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.io.Suggestions;

/** The particles of one species at one step of an openPMD file, by their index in it and in SI units. */
public final class StoredSpecies {
    private final List<IntToDoubleFunction> positions = new ArrayList<>();
    private final List<IntToDoubleFunction> momenta = new ArrayList<>();
    private final IntToDoubleFunction weights;
    private final IntToDoubleFunction masses;
    private final IntToDoubleFunction charges;
    private final boolean classical;
    private final int count;
    private final List<String> altered;

    private StoredSpecies(Group species, double charge, double mass, long fileBytes) throws OpenPmdException {
        var records = new Components(species, fileBytes);
        for (String axis : Hdf.AXES) {
            IntToDoubleFunction position = records.component("position", axis);
            IntToDoubleFunction offset = records.component("positionOffset", axis);
            positions.add(p -> position.applyAsDouble(p) + offset.applyAsDouble(p));
        }
        count = records.count();
        if (count < 0) {
            throw Components.broken(species, "has no position with a component x, y or z");
        }
        weights = records.scalar("weighting", 1);
        for (String axis : Hdf.AXES) {
            momenta.add(ofOne(records.component("momentum", axis), records.weighting("momentum")));
        }
        masses = ofOne(records.scalar("mass", mass), records.weighting("mass"));
        charges = ofOne(records.scalar("charge", charge), records.weighting("charge"));
        altered = records.altered();
        classical = Components.child(species, "momentum")
                .flatMap(momentum -> Components.text(momentum, Hdf.KINEMATICS))
                .equals(Optional.of(Hdf.CLASSICAL));
    }

    private IntToDoubleFunction ofOne(IntToDoubleFunction values, double power) {
        return power == 0 ? values : p -> values.applyAsDouble(p) / Math.pow(weight(p), power);
    }

    /**
     * Reads a species whole.
     *
     * @param name the species; it may be left out if the file has only one
     * @param iteration the step; the file's last if it is left out
     * @param charge of one real particle, in C, in case the file gives none
     * @param mass likewise, in kg
     */
    public static StoredSpecies read(
            Path file, Optional<String> name, Optional<Long> iteration, double charge, double mass)
            throws OpenPmdException {
        try (Arena arena = Arena.ofShared();
                HdfFile root = Hdf.open(file, arena)) {
            String version = Components.text(root, "openPMD")
                    .orElseThrow(() -> new OpenPmdException("this HDF5 file does not follow the openPMD standard."
                            + " Export the particles as openPMD or as a table."));
            if (!version.startsWith("1.")) {
                throw new OpenPmdException(
                        "the file follows openPMD " + Suggestions.quote(version) + ". Export it as version 1.");
            }
            Optional<Node> particles = Optional.of(iteration(root, iteration));
            for (String part :
                    Components.text(root, "particlesPath").orElse("particles").split("/")) {
                particles = particles.flatMap(parent -> Components.child(parent, part));
            }
            if (particles.orElse(null) instanceof Group all
                    && !all.getChildren().isEmpty()) {
                return new StoredSpecies(species(all, name), charge, mass, Files.size(file));
            }
            throw new OpenPmdException("the file holds no particles at this step. Choose another file or iteration.");
        } catch (IOException e) {
            throw new OpenPmdException(
                    "the file cannot be read (" + e.getMessage() + "). Check its name and its disk.", e);
        } catch (RuntimeException | StackOverflowError e) {
            // jHDF trusts the file, so damage may end in any exception, and a cycle of nodes in endless recursion.
            throw new OpenPmdException(
                    "the file cannot be read as HDF5: it is damaged or cut short, or uses a feature"
                            + " that is not supported. Copy or export it again.",
                    e);
        }
    }

    private static Node iteration(HdfFile root, Optional<Long> wanted) throws OpenPmdException {
        var steps = new TreeMap<Long, Node>();
        if (root.getChildren().get("data") instanceof Group data) {
            data.getChildren().forEach((name, node) -> {
                if (name.matches("\\d{1,18}")) {
                    steps.put(Long.valueOf(name), node);
                }
            });
        }
        if (steps.isEmpty()) {
            throw Components.broken(root, "has no iteration under data");
        }
        Node found = steps.get(wanted.orElse(steps.lastKey()));
        if (found == null) {
            throw new OpenPmdException("the file has no iteration " + wanted.orElseThrow() + ". Choose one of: "
                    + Suggestions.list(
                            steps.keySet().stream().map(String::valueOf).toList()) + ".");
        }
        return found;
    }

    private static Group species(Group all, Optional<String> wanted) throws OpenPmdException {
        var names = new TreeSet<>(all.getChildren().keySet());
        if (wanted.isEmpty() && names.size() > 1) {
            throw new OpenPmdException("the file holds several species. Name one in the parameter species: "
                    + Suggestions.list(names) + ".");
        }
        String name = wanted.orElse(names.first());
        if (all.getChildren().get(names.contains(name) ? name : Hdf.groupName(name)) instanceof Group species) {
            return species;
        }
        throw new OpenPmdException(
                "the file has no species " + Suggestions.quote(name) + ". " + Suggestions.remedy(name, names));
    }

    /** The paths of the arrays that Whitney wrote and that have been damaged or edited since. */
    public List<String> altered() {
        return altered;
    }

    public int count() {
        return count;
    }

    /** x, y and z, with the offset added. */
    public double[] position(int particle) {
        return positions.stream()
                .mapToDouble(axis -> axis.applyAsDouble(particle))
                .toArray();
    }

    /** What the momentum and the file's mass give. */
    public double[] velocity(int particle) {
        double mass = mass(particle);
        double[] u = momenta.stream()
                .mapToDouble(axis -> axis.applyAsDouble(particle) / mass)
                .toArray();
        double gamma =
                classical ? 1 : Math.sqrt(1 + (u[0] * u[0] + u[1] * u[1] + u[2] * u[2]) / (Constants.C * Constants.C));
        return new double[] {u[0] / gamma, u[1] / gamma, u[2] / gamma};
    }

    public double weight(int particle) {
        return weights.applyAsDouble(particle);
    }

    /** Of one real particle. */
    public double mass(int particle) {
        return masses.applyAsDouble(particle);
    }

    /** Of one real particle. */
    public double charge(int particle) {
        return charges.applyAsDouble(particle);
    }
}
