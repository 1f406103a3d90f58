package org.whitneypic.cli.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.whitneypic.render.ColourMap;
import org.whitneypic.render.Rgb;
import org.whitneypic.render.Theme;

/** The 256 colours of all frames of a GIF. Colours chosen for each frame anew would flicker. */
final class Palette {
    private static final int SIZE = 256;
    private static final int OF_THE_MAP = 112;

    /** Colours are looked up by the six high bits of each channel. */
    private static final int BUCKETS = 1 << 18;

    private final int[] colours = new int[SIZE];
    private final int[] nearest = new int[BUCKETS];
    private final IndexColorModel model;

    /** Takes the background and the colour map, and then whichever colour the samples miss most. */
    Palette(Theme theme, Optional<ColourMap> map, List<BufferedImage> samples) {
        int[] counts = new int[BUCKETS];
        samples.forEach(image -> Arrays.stream(pixels(image)).forEach(rgb -> counts[bucket(rgb)]++));
        int[] seen = IntStream.range(0, BUCKETS).filter(i -> counts[i] > 0).toArray();
        int[] errors = new int[seen.length];
        Arrays.fill(errors, Integer.MAX_VALUE);
        int worst = theme.background();
        for (int i = 0; i < SIZE; i++) {
            boolean mapped = map.isPresent() && i > 0 && i <= OF_THE_MAP;
            colours[i] = mapped ? map.get().at((i - 1) / (OF_THE_MAP - 1.0)) : worst;
            double most = 0;
            for (int k = 0; k < seen.length; k++) {
                errors[k] = Math.min(errors[k], distance(colours[i], colour(seen[k])));
                double missed = errors[k] * Math.sqrt(counts[seen[k]]);
                if (missed > most) {
                    most = missed;
                    worst = colour(seen[k]);
                }
            }
        }
        Arrays.fill(nearest, -1);
        nearest[bucket(theme.background())] = 0;
        model = new IndexColorModel(8, SIZE, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    BufferedImage reduce(BufferedImage image) {
        int[] pixels = pixels(image);
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = (byte) index(bucket(pixels[i]));
        }
        var reduced = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        reduced.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), indices);
        return reduced;
    }

    private int index(int bucket) {
        if (nearest[bucket] < 0) {
            int wanted = colour(bucket);
            int best = 0;
            for (int i = 1; i < SIZE; i++) {
                best = distance(colours[i], wanted) < distance(colours[best], wanted) ? i : best;
            }
            nearest[bucket] = best;
        }
        return nearest[bucket];
    }

    private static int[] pixels(BufferedImage image) {
        return (int[]) image.getRaster().getDataElements(0, 0, image.getWidth(), image.getHeight(), null);
    }

    private static int bucket(int rgb) {
        return Rgb.red(rgb) >> 2 << 12 | Rgb.green(rgb) >> 2 << 6 | Rgb.blue(rgb) >> 2;
    }

    private static int colour(int bucket) {
        return Rgb.of((bucket >> 12) * 255 / 63, (bucket >> 6 & 63) * 255 / 63, (bucket & 63) * 255 / 63);
    }

    private static int distance(int one, int other) {
        int red = Rgb.red(one) - Rgb.red(other);
        int green = Rgb.green(one) - Rgb.green(other);
        int blue = Rgb.blue(one) - Rgb.blue(other);
        return red * red + green * green + blue * blue;
    }
}
