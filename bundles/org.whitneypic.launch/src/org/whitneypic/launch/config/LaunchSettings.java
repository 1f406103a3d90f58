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
        Map<String, String> variables,
        String folder,
        boolean overwrite) {

    private static final String CASE = "org.whitneypic.launch.caseFile";
    private static final String RUN = "org.whitneypic.launch.runName";
    private static final String STEPS = "org.whitneypic.launch.steps";
    private static final String THREADS = "org.whitneypic.launch.threads";
    private static final String VARIABLES = "org.whitneypic.launch.variables";
    private static final String FOLDER = "org.whitneypic.launch.folder";
    private static final String OVERWRITE = "org.whitneypic.launch.overwrite";

    LaunchSettings {
        variables = Collections.unmodifiableMap(new TreeMap<>(variables));
    }

    /** One of a case's runs as it is written. */
    static LaunchSettings plain(String caseFile, String run) {
        return new LaunchSettings(caseFile, run, "", "", Map.of(), "", false);
    }

    static LaunchSettings of(ILaunchConfiguration configuration) throws CoreException {
        return new LaunchSettings(
                configuration.getAttribute(CASE, ""),
                configuration.getAttribute(RUN, ""),
                configuration.getAttribute(STEPS, ""),
                configuration.getAttribute(THREADS, ""),
                configuration.getAttribute(VARIABLES, Map.of()),
                configuration.getAttribute(FOLDER, ""),
                configuration.getAttribute(OVERWRITE, false));
    }

    void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(CASE, caseFile);
        configuration.setAttribute(RUN, run);
        configuration.setAttribute(STEPS, steps);
        configuration.setAttribute(THREADS, threads);
        configuration.setAttribute(VARIABLES, new TreeMap<>(variables));
        configuration.setAttribute(FOLDER, folder);
        configuration.setAttribute(OVERWRITE, overwrite);
    }

    /** The case file, if the text is a whole path. */
    Optional<Path> casePath() {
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
        OptionalLong threadCount = count(Count.THREADS, "Threads", threads);
        Map<String, Formula> formulas = new LinkedHashMap<>();
        variables.forEach((name, value) -> formulas.put(name, Formula.of(value)));
        var options = new RunOptions(
                run.isEmpty() ? Optional.empty() : Optional.of(run),
                count(Count.STEPS, "Steps", steps),
                threadCount.isPresent() ? OptionalInt.of((int) threadCount.getAsLong()) : OptionalInt.empty(),
                formulas);
        return new LaunchRequest(file, options, destination(file));
    }

    private Destination destination(Path file) throws InputException {
        if (folder.isBlank()) {
            return new Destination.Beside(file);
        }
        Path path = path(folder).orElseThrow(() -> refusal("Folder", Suggestions.quote(folder) + " is no path here."));
        return new Destination.At(file.resolveSibling(path).normalize(), overwrite);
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

    private static InputException refusal(String label, String message) {
        return new InputException(new Place(label, 0), message);
    }
}
