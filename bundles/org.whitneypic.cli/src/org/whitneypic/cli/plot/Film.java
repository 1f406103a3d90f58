package org.whitneypic.cli.plot;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.whitneypic.io.AtomicFile;
import org.whitneypic.io.InputException;
import org.whitneypic.render.ColourMap;
import org.whitneypic.render.Colouring;
import org.whitneypic.render.Range;
import org.whitneypic.render.Scene;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Window;
import org.whitneypic.render.image.Size;
import org.whitneypic.results.Frame;
import org.whitneypic.runs.Picture;

/**
 * An animated GIF of a run's snapshots. It reads each twice and holds one at a time: first to find the colour range or
 * the axes that suit all of them, and then to draw it.
 */
final class Film implements AtomicFile.Content {
    static final int MOST_FRAMES = 300;

    private final Source source;
    private final Function<Picture, Panel> shots;
    private final Size size;
    private final Theme theme;
    private final List<Frame> frames = new ArrayList<>();
    private Optional<Range> range = Optional.empty();
    private Optional<Window> window = Optional.empty();
    private Optional<ColourMap> map = Optional.empty();

    Film(Source source, Function<Picture, Panel> shots, Size size, Theme theme) throws InputException {
        this.source = source;
        this.shots = shots;
        this.size = size;
        this.theme = theme;
        for (Frame frame : thinned(source.frames())) {
            source.read(frame).ifPresent(picture -> {
                frames.add(frame);
                cover(shots.apply(picture));
            });
        }
        if (frames.isEmpty()) {
            throw source.allDamaged();
        }
    }

    /** Every so many, so that time passes evenly, and the last. */
    static List<Frame> thinned(List<Frame> all) {
        int last = all.size() - 1;
        int stride = Math.max(1, Math.ceilDiv(last, MOST_FRAMES - 1));
        return IntStream.rangeClosed(0, last)
                .filter(i -> i % stride == 0 || i == last)
                .mapToObj(all::get)
                .toList();
    }

    private void cover(Panel panel) {
        if (panel instanceof Panel.Graph graph) {
            Window own = graph.window();
            window = Optional.of(window.map(own::union).orElse(own));
        } else if (panel instanceof Panel.View view && view.scene().colouring().isPresent()) {
            Colouring colouring = view.scene().colouring().get();
            map = Optional.of(ColourMap.suiting(colouring.quantity().isSigned(), theme));
            range = Optional.of(colouring.range().orElseGet(() -> colouring.covering(range)));
        }
    }

    private Panel steadied(Panel panel) {
        return switch (panel) {
            case Panel.Graph(Plot plot, Window own) -> new Panel.Graph(plot, window.orElse(own));
            case Panel.View view -> {
                Scene scene = range.map(view.scene()::withRange).orElse(view.scene());
                yield new Panel.View(view.title(), scene, view.camera(), view.renderer());
            }
            case Panel.Note note -> note;
        };
    }

    private Optional<BufferedImage> draw(Frame frame) {
        return source.read(frame)
                .map(picture -> Page.of(steadied(shots.apply(picture)), source.name(), frame.step())
                        .draw(size, theme));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<BufferedImage> samples = IntStream.of(0, frames.size() / 2, frames.size() - 1)
                .mapToObj(frames::get)
                .flatMap(frame -> draw(frame).stream())
                .toList();
        try (var gif = new GifWriter(out, new Palette(theme, map, samples), frames.size())) {
            for (Frame frame : frames) {
                Optional<BufferedImage> image = draw(frame);
                if (image.isPresent()) {
                    gif.add(image.get());
                }
            }
        }
    }
}
