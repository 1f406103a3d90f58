package org.whitneypic.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** A figure's words are right, and none covers another. */
class AnnotationsTest {
    private static final Mesh MESH = Scenes.square(6).scaled(0.02);

    private record Word(String text, Area area) {}

    /** Keeps the words, in a font of 7 by 15 points. */
    private static final class Page implements Painter {
        final List<Word> words = new ArrayList<>();

        @Override
        public int lineHeight() {
            return 15;
        }

        @Override
        public int textWidth(String text) {
            return 7 * text.length();
        }

        @Override
        public void text(String text, int x, int y, int rgb) {
            words.add(new Word(text, new Area(x, y, textWidth(text), 15)));
        }

        @Override
        public void uprightText(String text, int x, int y, int rgb) {
            words.add(new Word(text, new Area(x, y - textWidth(text), 15, textWidth(text))));
        }

        @Override
        public void fill(Area area, int rgb) {}

        @Override
        public void fillOval(Area area, int rgb) {}

        Area find(String text) {
            return words.stream()
                    .filter(word -> word.text.equals(text))
                    .findFirst()
                    .orElseThrow()
                    .area;
        }
    }

    private final Page page = new Page();

    @Test
    void axesAndColourBarCarryUnitsAndTicksStandAtTheirValues() {
        Figure figure = annotate(1, 450, 400);
        assertTrue(page.words.stream().map(Word::text).toList().containsAll(List.of("x (mm)", "y (mm)", "Ex (kV/m)")));
        Area tick = page.find("10");
        assertEquals(figure.viewport().pointX(new Vec3(0.01, 0, 0)), tick.x() + tick.width() / 2.0, 1);
        Area entry = page.find("electron");
        assertEquals(
                Optional.of("electron"),
                figure.legendAt(entry.x() + 3, entry.y() + 3).map(Cloud::name));
    }

    @Test
    void noWordCoversAnotherAtAnyZoomOrSize() {
        for (double zoom : new double[] {0.2, 1, 37, 1e5}) {
            for (int width : new int[] {300, 450, 1200}) {
                page.words.clear();
                annotate(zoom, width, 2 * width / 3);
                for (Word word : page.words) {
                    for (Word other : page.words) {
                        assertFalse(word != other && word.area.overlaps(other.area), word + " covers " + other);
                    }
                }
            }
        }
    }

    @Test
    void aFigureWithNoRoomStillHasAPixel() {
        assertEquals(1, annotate(1, 0, 0).raster().pixels.length);
    }

    private Figure annotate(double zoom, int width, int height) {
        Scene field = Scenes.coloured(Scenes.fields(MESH, p -> new Vec3(2e5 * p.x(), 0, 0)), Scenes.EX, true);
        Cloud cloud = new Cloud(Scenes.particles(true, 0, new double[3], new double[3]), 0, true, List.of());
        var place = new Highlight.Points(List.of(MESH.bounds().centre()));
        List<Highlight> marks =
                List.of(new Highlight(place, 0, "probe", false), new Highlight(place, 1, "source", true));
        Scene scene = new Scene(MESH, true, field.colouring(), Optional.empty(), List.of(cloud), marks, "t = 1 ns");
        Camera camera = Camera.suiting(scene).zoomed(zoom, MESH.bounds().centre());
        Figure figure = new Renderer().render(scene, camera, Layout.of(scene, width, height, 1, page), Theme.DARK);
        figure.annotate(page);
        return figure;
    }
}
