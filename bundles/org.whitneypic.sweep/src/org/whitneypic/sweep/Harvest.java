package org.whitneypic.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.render.Area;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.ChartFigure;
import org.whitneypic.render.image.ImageSurface;
import org.whitneypic.render.image.Size;
import org.whitneypic.results.Diagnostics;
import org.whitneypic.results.RunSetup;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;

/** Reads the points' results, and makes the table and the picture of them. */
final class Harvest {
    private static final Size SIZE = new Size(1600, 1100);
    private static final int MARGIN = 10;

    private final Sweep sweep;
    private final SweepFolder folder;
    private final Optional<SweptCase> swept;
    private final Map<Integer, PointFolder.State> known;
    private final Set<String> columns = new LinkedHashSet<>();
    private Optional<RunSetup> setup = Optional.empty();

    /** What is known of some points, by number, counts over what their folders say. */
    Harvest(Sweep sweep, SweepFolder folder, Optional<SweptCase> swept, Map<Integer, PointFolder.State> known) {
        this.sweep = sweep;
        this.folder = folder;
        this.swept = swept;
        this.known = known;
    }

    List<Row> rows(List<Point> points) {
        return points.stream().map(this::row).toList();
    }

    private Row row(Point point) {
        var place = new PointFolder(folder, point);
        PointFolder.State state = Objects.requireNonNullElseGet(known.get(point.number()), () -> place.state(swept));
        Map<String, Double> numbers = swept.map(each -> each.numbers(point))
                .orElseGet(() -> SweptCase.numbers(
                        point,
                        Scope.of(sweep.optionsOf(point, OptionalInt.empty()).variables())));
        try {
            Map<Result, Double> results = state.status() == PointStatus.FINISHED ? results(place.run()) : Map.of();
            return new Row(point, state.status(), state.message(), numbers, results);
        } catch (InputException e) {
            return new Row(
                    point,
                    PointStatus.FAILED,
                    PointFolder.cause(e.problems()) + " Remove the point's folder to run it again.",
                    numbers,
                    Map.of());
        }
    }

    private Map<Result, Double> results(StoredRun run) throws InputException {
        Diagnostics table = run.diagnostics();
        RunSummary summary = run.summary();
        long last = summary.outcome().steps();
        if (table.rowCount() == 0 || !table.has("step") || !table.has("time")) {
            throw new InputException(Place.of(run.folder()), "its diagnostics are damaged.");
        }
        if (table.column("step")[table.rowCount() - 1] != last) {
            throw new InputException(
                    Place.of(run.folder()),
                    "its diagnostics do not end with the row of step " + last + " and a line end.");
        }
        if (setup.isEmpty()) {
            setup = Optional.of(summary.setup());
        }
        columns.addAll(table.names());
        double[] times = table.column("time");
        Map<Result, Double> values = new LinkedHashMap<>();
        for (Result result : chosen(table.names())) {
            if (table.has(result.column())) {
                values.put(
                        result,
                        result.of(
                                times,
                                table.column(result.column()),
                                sweep.analysis().tail()));
            }
        }
        return values;
    }

    private List<Result> chosen(List<String> names) {
        return sweep.analysis().results().isEmpty()
                ? names.stream()
                        .map(name -> new Result(Result.Statistic.LAST, name))
                        .toList()
                : sweep.analysis().results();
    }

    /** Stores the sweep with its table and picture. */
    SweepOutcome.Done publish() throws InputException {
        List<Row> rows = rows(sweep.points());
        List<String> names = List.copyOf(columns);
        if (!names.isEmpty()) {
            sweep.analysis().check(names, Place.of(folder.path()));
        }
        folder.store(sweep);
        SweepFolder.write(folder.table(), SweepTable.text(sweep, chosen(names), rows));
        Optional<SweepPlot> plot = setup.flatMap(found -> SweepPlot.of(sweep, rows, plotted(found), found.dimension()));
        boolean drawn = plot.isPresent() && ImageSurface.start();
        try {
            if (drawn) {
                draw(plot.get());
            } else {
                Files.deleteIfExists(folder.picture());
            }
        } catch (IOException e) {
            throw SweepFolder.unwritable(folder.picture(), e);
        }
        List<String> lines = new SweepReport(folder, rows).lines(plot, drawn);
        return new SweepOutcome.Done(folder, rows, lines, plot.map(SweepPlot::plot));
    }

    private Result plotted(RunSetup found) {
        return chosen(List.of(found.species().isEmpty() ? "electric_energy" : "kinetic_energy"))
                .getFirst();
    }

    private void draw(SweepPlot plot) throws IOException {
        Theme theme = Theme.LIGHT;
        var image = ImageSurface.draw(SIZE, theme.background(), surface -> {
            int end = MARGIN + surface.heading(plot.plot().title(), MARGIN, MARGIN, theme.foreground());
            surface.text(SweepFolder.stem(sweep.caseFile()), end + MARGIN, MARGIN, theme.muted());
            int top = 3 * MARGIN / 2 + surface.lineHeight();
            var area = new Area(
                    MARGIN, top, SIZE.width() / SIZE.scale() - 2 * MARGIN, SIZE.height() / SIZE.scale() - top - MARGIN);
            surface.within(
                    area,
                    part -> new ChartFigure(plot.plot(), plot.window(), theme, part)
                            .paint(area.width(), area.height()));
        });
        AtomicFile.write(folder.picture(), out -> ImageSurface.writePng(image, out));
    }
}
