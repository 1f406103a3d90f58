package org.whitneypic.cli.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.render.Renderer;
import org.whitneypic.render.image.ImageSurface;
import org.whitneypic.render.image.Size;
import org.whitneypic.runs.ChartChoice;
import org.whitneypic.runs.FirstLook;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.StoredResults;

/** Turns subjects into the content of image files. It refuses what a run cannot show before anything is drawn. */
public final class Plotter {
    private static final Size OVERVIEW = new Size(2200, 1400);
    private static final Size LEAST_OVERVIEW = new Size(720, 480);
    private static final Size SINGLE = new Size(1600, 1100);
    private static final Size FILM = new Size(800, 600);

    private final Source source;
    private final Style style;
    private final Panels panels;

    /**
     * A plotter of one run.
     *
     * @param step of the snapshot for stills; empty for the latest
     */
    public Plotter(StoredResults results, OptionalLong step, Style style, Consumer<Problem> warnings)
            throws InputException {
        source = new Source(results, step, warnings);
        this.style = style;
        panels = new Panels(source, style, new Renderer());
        if (style.cut().isPresent() && source.setup().dimension() == 2) {
            throw source.refusal("this run's mesh is flat, so it cannot be cut. Leave --cut out.");
        }
    }

    /** A PNG. */
    public AtomicFile.Content still(Subject subject) throws InputException {
        check(subject);
        Page page = subject instanceof Subject.Overview ? overview() : single(subject);
        Size size = style.size().orElse(subject instanceof Subject.Overview ? OVERVIEW : SINGLE);
        return out -> ImageSurface.writePng(page.draw(size, style.theme()), out);
    }

    /** A GIF of a field, of the particles or of one of their charts. */
    public AtomicFile.Content film(Subject subject) throws InputException {
        check(subject);
        if (source.frames().size() == 1) {
            throw source.refusal("this run has only one snapshot, which makes no animation."
                    + " Set snapshotEvery in the case, and run it again.");
        }
        return new Film(source, shots(subject), style.size().orElse(FILM), style.theme());
    }

    private void check(Subject subject) throws InputException {
        List<String> probes = source.setup().probes();
        if (subject instanceof Subject.Diagram(ChartChoice choice)
                && !choice.probe().isEmpty()
                && !probes.isEmpty()
                && !probes.contains(choice.probe())) {
            throw source.refusal("this run has no probe " + Suggestions.quote(choice.probe()) + ". "
                    + Suggestions.remedy(choice.probe(), probes));
        }
        boolean ofParticles =
                subject instanceof Subject.Particles || subject instanceof Subject.Diagram && subject.showsInstant();
        if (ofParticles && source.setup().species().isEmpty()) {
            throw source.refusal("this run has no particles. Draw a field instead, as with --field E.");
        }
    }

    private Page overview() throws InputException {
        if (!style.size().orElse(OVERVIEW).holds(LEAST_OVERVIEW)) {
            throw source.refusal(
                    "an overview needs a --size of " + LEAST_OVERVIEW + " or more. Single plots may be smaller.");
        }
        Optional<Picture> picture = source.pictureIfAny();
        String shown = picture.map(each -> "snapshot of step " + each.step()).orElse("no snapshot to show");
        return new Page(source.name(), source.status() + " · " + shown, panels.overview(picture));
    }

    private Page single(Subject subject) throws InputException {
        boolean timeless = !subject.showsInstant();
        Panel panel = timeless && subject instanceof Subject.Diagram(ChartChoice choice)
                ? panels.chart(choice)
                : shots(subject).apply(source.picture());
        if (panel instanceof Panel.Note(String title, String reason)) {
            throw source.refusal(title + " cannot be drawn. " + reason);
        }
        return timeless
                ? new Page(panel.title(), source.name(), List.of(panel))
                : Page.of(panel, source.name(), source.picture().step());
    }

    private Function<Picture, Panel> shots(Subject subject) throws InputException {
        if (subject instanceof Subject.Diagram(ChartChoice choice)) {
            return picture -> panels.chart(choice, picture);
        }
        if (subject instanceof Subject.Field field) {
            FirstLook look = field.quantity().isPresent()
                    ? new FirstLook(field.quantity().get(), false)
                    : FirstLook.at(source.picture());
            return picture ->
                    panels.field(picture, look.quantity(), style.log() || look.logarithmic(), style.particles());
        }
        return panels::particles;
    }
}
