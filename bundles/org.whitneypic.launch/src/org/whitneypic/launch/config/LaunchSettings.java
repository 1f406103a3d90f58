package org.whitneypic.launch.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.whitneypic.launch.ranks.Mpirun;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.Count;
import org.whitneypic.simulation.RunOptions;

/**
 * What a launch configuration holds, as it was typed. An empty text means what leaving the option out means to
 * {@code whitney run}.
 *
 * @param variables formulas instead of the case's, by name
 * @param folder for the results; if relative, then to the case's folder
 */
record LaunchSettings(
        String caseFile,
        String run,
        String steps,
        String threads,
        String ranks,
        Map<String, String> variables,
        String folder,
        boolean overwrite)
        implements Settings {

    private static final String CASE = "org.whitneypic.launch.caseFile";
    private static final String RUN = "org.whitneypic.launch.runName";
    private static final String STEPS = "org.whitneypic.launch.steps";
    private static final String THREADS = "org.whitneypic.launch.threads";
    private static final String RANKS = "org.whitneypic.launch.ranks";
    private static final String VARIABLES = "org.whitneypic.launch.variables";
    private static final String FOLDER = "org.whitneypic.launch.folder";
    private static final String OVERWRITE = "org.whitneypic.launch.overwrite";

    LaunchSettings {
        variables = Collections.unmodifiableMap(new TreeMap<>(variables));
    }

    /** One of a case's runs as it is written. */
    static LaunchSettings plain(String caseFile, String run) {
        return new LaunchSettings(caseFile, run, "", "", "", Map.of(), "", false);
    }

    static LaunchSettings of(ILaunchConfiguration configuration) throws CoreException {
        return new LaunchSettings(
                configuration.getAttribute(CASE, ""),
                configuration.getAttribute(RUN, ""),
                configuration.getAttribute(STEPS, ""),
                configuration.getAttribute(THREADS, ""),
                configuration.getAttribute(RANKS, ""),
                configuration.getAttribute(VARIABLES, Map.of()),
                configuration.getAttribute(FOLDER, ""),
                configuration.getAttribute(OVERWRITE, false));
    }

    @Override
    public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(CASE, caseFile);
        configuration.setAttribute(RUN, run);
        configuration.setAttribute(STEPS, steps);
        configuration.setAttribute(THREADS, threads);
        configuration.setAttribute(RANKS, ranks);
        configuration.setAttribute(VARIABLES, new TreeMap<>(variables));
        configuration.setAttribute(FOLDER, folder);
        configuration.setAttribute(OVERWRITE, overwrite);
    }

    @Override
    public void check() throws InputException {
        request();
    }

    @Override
    public Optional<String> objection(CaseOutline outline) throws InputException {
        LaunchRequest request = request();
        request.destination().check();
        if (request.ranks() > 1) {
            Mpirun.installed();
        }
        return outline.objection(request.options());
    }

    @Override
    public Optional<Path> casePath() {
        return path(caseFile).filter(Path::isAbsolute).map(Path::normalize);
    }

    /**
     * Reads the texts, without looking at any file.
     *
     * @throws InputException with the label of the first field that is wrong as its place
     */
    LaunchRequest request() throws InputException {
        Path file = casePath()
                .orElseThrow(() -> refusal("Case", "choose a case file with Browse, or type its whole path."));
        Map<String, Formula> formulas = new LinkedHashMap<>();
        variables.forEach((name, value) -> formulas.put(name, Formula.of(value)));
        var options = new RunOptions(
                run.isEmpty() ? Optional.empty() : Optional.of(run),
                count(Count.STEPS, "Steps", steps),
                fewAtOnce("Threads", threads),
                formulas);
        return new LaunchRequest(file, options, destination(file), rankCount());
    }

    private int rankCount() throws InputException {
        long count = ranks.isBlank() ? 1 : Count.THREADS.read(ranks.strip()).orElse(0);
        if (count < 1 || count > Mpirun.MOST_RANKS) {
            throw refusal(
                    "Ranks",
                    Suggestions.quote(ranks) + " is not a whole number from 1 to " + Mpirun.MOST_RANKS
                            + ", the most for this machine.");
        }
        return (int) count;
    }

    private Destination destination(Path file) throws InputException {
        if (folder.isBlank()) {
            return new Destination.Beside(file);
        }
        Path path = path(folder).orElseThrow(() -> refusal("Folder", Suggestions.quote(folder) + " is no path here."));
        return new Destination.At(file.resolveSibling(path).normalize(), overwrite);
    }

    /** A number of threads, or of runs that go at once. */
    static OptionalInt fewAtOnce(String label, String text) throws InputException {
        return count(Count.THREADS, label, text).stream()
                .mapToInt(Math::toIntExact)
                .findFirst();
    }

    private static OptionalLong count(Count count, String label, String text) throws InputException {
        OptionalLong value = count.read(text.strip());
        if (value.isEmpty() && !text.isBlank()) {
            throw refusal(label, count.refusal(text));
        }
        return value;
    }

    private static Optional<Path> path(String text) {
        try {
            return Optional.of(Path.of(text.strip()));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    static InputException refusal(String label, String message) {
        return new InputException(new Place(label, 0), message);
    }
}
