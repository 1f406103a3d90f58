package org.whitneypic.simulation.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Source;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.catalog.SourceType;

/**
 * All the sources of a case that has passed validation. A source runs when its particles are first needed, so a species
 * that another refers to is loaded before that one, wherever it stands in the case.
 */
public final class CaseSources {

    /** The longest chain of species that each take their particles from the next. Loading recurses along it. */
    private static final int LONGEST_CHAIN = 100;

    private final Map<String, SpeciesSources> bySpecies = new LinkedHashMap<>();

    /**
     * Binds each source to its parameters.
     *
     * @param species the case's, evaluated and in its order
     * @throws InputException if species refer to each other in a circle, or in too long a chain
     */
    public CaseSources(Stage stage, SourceCatalog catalog, List<Species> species) throws InputException {
        try {
            for (int s = 0; s < species.size(); s++) {
                List<SourceRun> runs = new ArrayList<>();
                for (Source source : stage.file().root().getSpecies().get(s).getSources()) {
                    SourceType type = catalog.type(source.getType()).orElseThrow();
                    runs.add(new SourceRun(stage, species.get(s), runs.size(), source, type, this::of));
                }
                bySpecies.put(
                        species.get(s).name(), new SpeciesSources(species.get(s).name(), runs));
            }
            Map<String, Integer> chains = new HashMap<>();
            bySpecies.keySet().forEach(name -> chain(name, new ArrayList<>(), chains));
        } catch (Refusal e) {
            throw new InputException(List.of(e.problem()));
        }
    }

    /** What each source would load. Refuses with the first fault of every source that has one. */
    public List<Survey> survey() throws InputException {
        List<Survey> surveys = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();
        for (SourceRun run : runs().toList()) {
            try {
                surveys.add(run.survey());
            } catch (Refusal e) {
                problems.add(e.problem());
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(List.copyOf(problems));
        }
        return surveys;
    }

    /** Hands each species' particles, in order, to the target for its number. */
    public void load(IntFunction<ParticleTarget> targets) throws InputException {
        try {
            // Species that others refer to are kept, so that their sources run only once.
            runs().flatMap(run -> needs(run).stream())
                    .forEach(name -> of(name).runs().forEach(SourceRun::particles));
            int number = 0;
            for (SpeciesSources species : bySpecies.values()) {
                ParticleTarget target = targets.apply(number++);
                species.runs().forEach(run -> run.load(target));
            }
            // Emitters keep these sources alive for the whole run.
            runs().forEach(SourceRun::release);
        } catch (Refusal e) {
            throw new InputException(List.of(e.problem()));
        }
    }

    /** Runs the sources that have not run yet, without keeping their particles, so that their charges are known. */
    public void weigh() throws InputException {
        try {
            runs().filter(run -> run.charge().isEmpty()).forEach(run -> run.load((_, _, _, _) -> {}));
        } catch (Refusal e) {
            throw new InputException(List.of(e.problem()));
        }
    }

    /** The charge that each source loads, in C, or none at all while a source has not run. */
    public double[] charges() {
        return runs().allMatch(run -> run.charge().isPresent())
                ? runs().flatMapToDouble(run -> run.charge().stream()).toArray()
                : new double[0];
    }

    /**
     * The sources that emit during a run, in order, by their names: that of the species and the type, with a number
     * from the second of a type on.
     *
     * @param mostParticles how many particles the run may hold
     */
    public Map<String, SourceEmitter> emitters(long mostParticles) throws InputException {
        Map<String, SourceEmitter> emitters = new LinkedHashMap<>();
        List<String> speciesNames = List.copyOf(bySpecies.keySet());
        try {
            for (SourceRun run : runs().filter(SourceRun::emits).toList()) {
                String stem = run.context().species().name() + "." + run.typeName();
                String name = stem;
                for (int number = 2; emitters.containsKey(name); number++) {
                    name = stem + "-" + number;
                }
                emitters.put(name, new SourceEmitter(run, speciesNames, mostParticles));
            }
        } catch (Refusal e) {
            throw new InputException(List.of(e.problem()));
        }
        return emitters;
    }

    /** The most particles that the sources with a {@code perStep} emit in one step. */
    public double birthsPerStep() {
        return runs().mapToDouble(SourceRun::birthsPerStep).sum();
    }

    /** The files that the sources read, as the case writes their paths. */
    public List<String> files() {
        return runs().flatMap(run -> run.parameters(ParameterType.FILE).stream())
                .distinct()
                .toList();
    }

    /** What the sources have warned of so far. */
    public List<Problem> warnings() {
        return runs().flatMap(run -> run.warnings().stream()).toList();
    }

    /** The length of the longest chain that begins at a species, which those on the path lead to. */
    private int chain(String name, List<String> path, Map<String, Integer> known) {
        Integer found = known.get(name);
        if (found != null) {
            return found;
        }
        path.add(name);
        int longest = 1;
        for (SourceRun run : of(name).runs()) {
            for (String other : needs(run)) {
                if (path.contains(other)) {
                    String circle = String.join(" needs ", path.subList(path.indexOf(other), path.size()));
                    throw run.refusal("species take their particles from each other in a circle: " + circle + " needs "
                            + other + ". Give one of them a source of its own instead.");
                }
                if (path.size() + known.getOrDefault(other, 1) > LONGEST_CHAIN) {
                    throw run.refusal("more than " + LONGEST_CHAIN + " species take their particles each from the next."
                            + " Let them all name the one that has a source of its own.");
                }
                longest = Math.max(longest, 1 + chain(other, path, known));
            }
        }
        known.put(path.removeLast(), longest);
        return longest;
    }

    /** The species whose particles a source may ask for as it loads. */
    private static List<String> needs(SourceRun run) {
        List<String> named = run.parameters(ParameterType.SPECIES);
        return named.isEmpty() || run.loads() ? named : List.of();
    }

    private Stream<SourceRun> runs() {
        return bySpecies.values().stream().flatMap(species -> species.runs().stream());
    }

    private SpeciesSources of(String name) {
        return Objects.requireNonNull(bySpecies.get(name), name);
    }
}
