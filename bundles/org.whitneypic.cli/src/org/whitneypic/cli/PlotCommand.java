package org.whitneypic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.whitneypic.cli.plot.Plotter;
import org.whitneypic.cli.plot.Style;
import org.whitneypic.cli.plot.Subject;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.render.Cut;
import org.whitneypic.render.Range;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.render.chart.Coordinate;
import org.whitneypic.render.chart.ProbeField;
import org.whitneypic.render.image.ImageSurface;
import org.whitneypic.render.image.Size;
import org.whitneypic.runs.ChartChoice;
import org.whitneypic.runs.StoredResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code whitney plot}. */
@Command(
        name = "plot",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Draw a run's results, without a display.",
            "Writes overview.png into the run's folder, with fields, particles, energies and residuals, unless single"
                    + " plots are asked for. Prints the path of each file."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney plot diode.run-1",
            "  whitney plot diode.run-1 --field Ex,rho --step 400 --dark",
            "  whitney plot diode.run-1 --chart phase-space --axes x,vx --gif"
        })
final class PlotCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder of a run, which may still be going on.")
    Path folder = Path.of("");

    @Option(
            names = "--field",
            paramLabel = "NAME",
            split = ",",
            description = "Draw E, B or J, a component such as Ex, rho, or only the particles.")
    List<Subject> fields = new ArrayList<>();

    @Option(
            names = "--chart",
            paramLabel = "NAME",
            split = ",",
            description = "Draw energies, residuals, particle-counts, boundary-charge, boundary-current,"
                    + " boundary-power, emitted-current, probe, probe-spectrum, phase-space or energy-distribution.")
    List<ChartKind> charts = new ArrayList<>();

    @Option(names = "--gif", description = "Animate the snapshots, with one colour range and fixed axes.")
    boolean gif;

    @Option(
            names = "--step",
            paramLabel = "N",
            converter = Arguments.Steps.class,
            description = "Show the snapshot of this step. Default: the latest.")
    @Nullable
    Long step;

    @Option(names = "--probe", paramLabel = "NAME", description = "The probe to chart. Default: the first.")
    String probe = "";

    @Option(names = "--probe-field", paramLabel = "E|B", description = "The probe's field. Default: E.")
    ProbeField probeField = ProbeField.E;

    @Option(names = "--axes", paramLabel = "A,B", description = "Of phase space: two of x y z vx vy vz. Default: x,vx.")
    PlotArguments.Axes axes = new PlotArguments.Axes(Coordinate.X, Coordinate.VX);

    @Option(names = "--log", description = "Use a log scale for colours, energies, counts, spectra and distributions.")
    boolean log;

    @Option(names = "--range", paramLabel = "LOW,HIGH", description = "The ends of the colour bar, in SI units.")
    @Nullable
    Range range;

    @Option(
            names = "--cut",
            paramLabel = "AXIS[=F]",
            description = "Cut a 3-D mesh across x, y or z, at a fraction F of its length. Default: 0.5.")
    @Nullable
    Cut cut;

    @Option(names = "--no-particles", description = "Draw fields without the particles.")
    boolean bare;

    @Option(names = "--size", paramLabel = "WxH", description = "The size in pixels, such as 1200x800.")
    @Nullable
    Size size;

    @Option(names = "--dark", description = "Use the dark theme.")
    boolean dark;

    @Option(names = "--out", paramLabel = "PATH", description = "The file to write, or an existing folder for them.")
    @Nullable
    Path out;

    PlotCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        List<Subject> subjects = subjects();
        var results = new StoredResults(folder);
        var style = new Style(
                Optional.ofNullable(size),
                dark ? Theme.DARK : Theme.LIGHT,
                log,
                Optional.ofNullable(range),
                Optional.ofNullable(cut),
                !bare);
        var plotter = new Plotter(
                results, step == null ? OptionalLong.empty() : OptionalLong.of(step), style, terminal.err()::println);
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            files.put(target(subject, subjects.size()), gif ? plotter.film(subject) : plotter.still(subject));
        }
        if (!ImageSurface.start()) {
            terminal.err().println("whitney plot: " + ImageSurface.NO_FONTS);
            return ExitCode.FAILED;
        }
        return files.entrySet().stream().allMatch(file -> write(file.getKey(), file.getValue()))
                ? ExitCode.DONE
                : ExitCode.FAILED;
    }

    private List<Subject> subjects() throws InputException {
        List<Subject> subjects = new ArrayList<>(fields);
        for (ChartKind kind : charts) {
            subjects.add(new Subject.Diagram(new ChartChoice(kind, probe, probeField, axes.across(), axes.up(), log)));
            if (gif && !kind.showsParticles()) {
                throw refusal(kind.word() + " shows the whole run, so it cannot be animated. Leave --gif out.");
            }
        }
        if (gif && step != null) {
            throw refusal("an animation shows all steps. Leave --step or --gif out.");
        }
        if (!probe.isEmpty() && charts.stream().noneMatch(ChartKind::showsProbe)) {
            throw refusal("--probe only says which probe to chart. Add --chart probe or --chart probe-spectrum.");
        }
        if (subjects.isEmpty()) {
            subjects.add(gif ? new Subject.Field(Optional.empty()) : new Subject.Overview());
        }
        return subjects.stream().distinct().toList();
    }

    private static InputException refusal(String message) {
        return new InputException(new Place("whitney plot", 0), message);
    }

    private Path target(Subject subject, int count) throws InputException {
        String extension = gif ? ".gif" : ".png";
        Path place = Objects.requireNonNullElse(out, folder);
        if (Files.isDirectory(place)) {
            return place.resolve(
                    subject.stem() + (step != null && subject.showsInstant() ? "-" + step : "") + extension);
        }
        if (count > 1) {
            throw new InputException(
                    Place.of(place), "this is no folder, and " + count + " plots need one. Make it, or ask for one.");
        }
        if (!place.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            throw new InputException(
                    Place.of(place), "give a name that ends in " + extension + ", or an existing folder.");
        }
        Path above = place.toAbsolutePath().getParent();
        if (above == null || !Files.isDirectory(above)) {
            throw new InputException(Place.of(place), "its folder does not exist. Make that first.");
        }
        return place;
    }

    private boolean write(Path file, AtomicFile.Content content) {
        try {
            AtomicFile.write(file, content);
            terminal.out().println(file);
            return true;
        } catch (IOException e) {
            terminal.reportUnwritten(file, e.getCause() instanceof IOException root ? root : e);
            return false;
        }
    }
}
