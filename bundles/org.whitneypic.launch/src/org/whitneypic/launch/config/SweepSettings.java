package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.sweep.Analysis;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.Sweep;
import org.whitneypic.sweep.SweepFolder;
import org.whitneypic.sweep.SweepTask;
import org.whitneypic.sweep.Variation;

/**
 * What a sweep's launch configuration holds, as it was typed. An empty text means what leaving the option out means to
 * {@code whitney sweep}.
 *
 * @param common of which each variable has one value, and is set, or several, and is varied
 * @param against the varied variable along the plot's axis; else the first by name
 * @param plotted the result in the plot, as on the command line
 * @param others further results for the table, between commas
 * @param jobs how many points may run at once
 */
record SweepSettings(
        LaunchSettings common,
        String against,
        String plotted,
        String others,
        String tail,
        Analysis.Axes axes,
        Action action,
        String jobs)
        implements Settings {

    /** What launching does. */
    enum Action {
        RUN,
        SCRIPT,
        COLLECT
    }

    private static final String KEY = "org.whitneypic.launch.sweep.";
    private static final Pattern LISTED = Pattern.compile("\\s*\"([^\"]*)\"|([^,]+)");

    static SweepSettings plain(LaunchSettings common) {
        return new SweepSettings(common, "", "", "", "", Analysis.Axes.AUTO, Action.RUN, "");
    }

    static SweepSettings of(ILaunchConfiguration configuration) throws CoreException {
        return new SweepSettings(
                LaunchSettings.of(configuration),
                configuration.getAttribute(KEY + "against", ""),
                configuration.getAttribute(KEY + "plotted", ""),
                configuration.getAttribute(KEY + "others", ""),
                configuration.getAttribute(KEY + "tail", ""),
                named(Analysis.Axes.values(), configuration.getAttribute(KEY + "axes", "")),
                named(Action.values(), configuration.getAttribute(KEY + "action", "")),
                configuration.getAttribute(KEY + "jobs", ""));
    }

    private static <E extends Enum<E>> E named(E[] choices, String name) {
        return Arrays.stream(choices)
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(choices[0]);
    }

    @Override
    public void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        common.writeTo(configuration);
        configuration.setAttribute(KEY + "against", against);
        configuration.setAttribute(KEY + "plotted", plotted);
        configuration.setAttribute(KEY + "others", others);
        configuration.setAttribute(KEY + "tail", tail);
        configuration.setAttribute(KEY + "axes", axes.name());
        configuration.setAttribute(KEY + "action", action.name());
        configuration.setAttribute(KEY + "jobs", jobs);
    }

    @Override
    public Optional<Path> casePath() {
        return common.casePath();
    }

    @Override
    public void check() throws InputException {
        request();
    }

    @Override
    public Optional<String> objection(CaseOutline outline) throws InputException {
        SweepRequest request = request();
        RunOptions fixed = request.sweep().options();
        Map<String, Formula> point = new LinkedHashMap<>(fixed.variables());
        request.sweep()
                .variations()
                .forEach(each -> point.put(each.name(), each.values().getFirst()));
        for (Variation variation : request.sweep().variations()) {
            for (Formula value : variation.values()) {
                point.put(variation.name(), value);
                Optional<String> objection =
                        outline.objection(new RunOptions(fixed.run(), fixed.steps(), fixed.threads(), point));
                if (objection.isPresent()) {
                    return objection;
                }
            }
        }
        if (action == Action.COLLECT && !request.folder().exists()) {
            return Optional.of("Folder: " + request.folder().path().getFileName()
                    + " holds no sweep to collect. Run the points, or write the Slurm script, first.");
        }
        return request.sweep().analysis().results().stream()
                .flatMap(result -> outline.objectionToColumn(result.column()).stream())
                .findFirst();
    }

    /**
     * Reads the texts, without looking at any file.
     *
     * @throws InputException with the label of the first field that is wrong as its place
     */
    SweepRequest request() throws InputException {
        LaunchRequest run = common.request();
        List<Variation> varied = varied();
        if (varied.isEmpty()) {
            throw LaunchSettings.refusal(
                    "Variables", "give one of them several values, such as 100, 200 or 100:500:5.");
        }
        Map<String, Formula> fixed = new LinkedHashMap<>(run.options().variables());
        varied.forEach(variation -> fixed.remove(variation.name()));
        var options = new RunOptions(run.options().run(), run.options().steps(), OptionalInt.empty(), fixed);
        var sweep = new Sweep(run.caseFile(), options, varied, analysis());
        if (sweep.objection().isPresent()) {
            throw LaunchSettings.refusal("Variables", sweep.objection().get());
        }
        SweepFolder folder = run.destination() instanceof Destination.At at
                ? new SweepFolder(at.folder())
                : SweepFolder.beside(run.caseFile());
        OptionalInt atOnce = LaunchSettings.fewAtOnce("At once", jobs);
        return new SweepRequest(
                sweep,
                folder,
                switch (action) {
                    case RUN -> new SweepTask.Run(atOnce, run.options().threads(), common.overwrite());
                    case SCRIPT -> new SweepTask.Script(atOnce, run.options().threads(), common.overwrite());
                    case COLLECT -> new SweepTask.Collect();
                });
    }

    /** The variables that have a list or a range, the one along the plot's axis first. */
    List<Variation> varied() throws InputException {
        List<Variation> varied = new ArrayList<>();
        for (Map.Entry<String, String> each : common.variables().entrySet()) {
            try {
                Variation variation = Variation.parse(each.getKey() + "=" + each.getValue());
                if (variation.values().size() > 1) {
                    varied.add(variation.name().equals(against) ? 0 : varied.size(), variation);
                }
            } catch (ParseException e) {
                throw LaunchSettings.refusal(
                        "Variable " + Suggestions.quote(each.getKey()), String.valueOf(e.getMessage()));
            }
        }
        return varied;
    }

    private Analysis analysis() throws InputException {
        List<String> texts = new ArrayList<>(List.of(plotted));
        LISTED.matcher(others)
                .results()
                .forEach(item -> texts.add(Objects.requireNonNullElse(item.group(1), item.group())));
        String field = "Results";
        try {
            List<Result> results = new ArrayList<>();
            for (String text : texts) {
                if (!text.isBlank()) {
                    results.add(Result.parse(text));
                }
            }
            field = "Tail";
            return new Analysis(results, tail.isBlank() ? Analysis.DEFAULT.tail() : Analysis.tail(tail), axes);
        } catch (ParseException e) {
            throw LaunchSettings.refusal(field, String.valueOf(e.getMessage()));
        }
    }
}
