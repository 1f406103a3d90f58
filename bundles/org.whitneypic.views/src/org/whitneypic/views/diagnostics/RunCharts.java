package org.whitneypic.views.diagnostics;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.render.chart.Comparison;
import org.whitneypic.runs.ChartChoice;
import org.whitneypic.runs.History;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.Run;

/** Works charts out from what runs have now. */
final class RunCharts {
    private RunCharts() {}

    /** The chart of the first run, with the others laid over it. Not for the UI thread. */
    static Chart of(List<Run> runs, ChartChoice choice) {
        List<String> names = names(runs);
        return Comparison.of(IntStream.range(0, runs.size())
                .mapToObj(i -> new Comparison.Entry(names.get(i), of(runs.get(i), choice)))
                .toList());
    }

    /** Names that tell runs apart: their own, else with the folder above, else with a number. */
    static List<String> names(List<Run> runs) {
        List<String> own = runs.stream().map(Run::name).toList();
        Set<String> shared = repeated(own);
        List<String> longer = IntStream.range(0, runs.size())
                .mapToObj(i -> (shared.contains(own.get(i)) ? above(runs.get(i)) : "") + own.get(i))
                .toList();
        Set<String> stillShared = repeated(longer);
        return IntStream.range(0, runs.size())
                .mapToObj(i -> longer.get(i) + (stillShared.contains(longer.get(i)) ? " #" + (i + 1) : ""))
                .toList();
    }

    private static Set<String> repeated(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !seen.add(name)).collect(Collectors.toSet());
    }

    private static String above(Run run) {
        return run.folder()
                .map(Path::getParent)
                .map(Path::getFileName)
                .map(name -> name + "/")
                .orElse("");
    }

    private static Chart of(Run run, ChartChoice choice) {
        History history = run.history();
        Optional<Picture> picture = run.picture();
        if (!choice.kind().showsParticles() && history.overview().isEmpty()) {
            return missing(run, run.state().isLive() ? "Waiting for the run's first step…" : "No diagnostics yet.");
        }
        if (choice.kind().showsParticles()
                && picture.isEmpty()
                && !run.setup().species().isEmpty()) {
            boolean coming = run.state().isLive() || !run.frames().isEmpty();
            return missing(
                    run,
                    coming
                            ? "Waiting for the particles…"
                            : "This run has stored no snapshot of its particles."
                                    + " Run it again with vtk among its formats.");
        }
        return choice.chart(
                run.setup(), history, picture.map(Picture::particles).orElse(List.of()));
    }

    private static Chart missing(Run run, String otherwise) {
        return new Chart.Missing(run.message().orElse(otherwise));
    }
}
