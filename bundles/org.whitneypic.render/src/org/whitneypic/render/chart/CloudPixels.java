package org.whitneypic.render.chart;

import java.util.Arrays;
import org.whitneypic.render.Rgb;
import org.whitneypic.render.Theme;

/** Draws weighted points, with an opacity that grows with the weight that falls on a pixel. */
public final class CloudPixels {
    /** The opacity of the lightest pixel: a lone particle must stay visible beside a dense core. */
    private static final double FAINTEST = 0.4;

    /** Up to so many points are drawn larger. */
    private static final int FEW = 200;

    private CloudPixels() {}

    /** Pixels as 0xAARRGGBB, row by row from the top. The first series lies on top of the others. */
    public static int[] draw(Plot plot, Window window, Theme theme, int width, int height) {
        return draw(plot, window, theme, width, height, 1);
    }

    /** The same with dots for so many pixels per point. */
    static int[] draw(Plot plot, Window window, Theme theme, int width, int height, int scale) {
        int[] pixels = new int[width * height];
        for (Series series : plot.series().reversed()) {
            int colour = theme.series(series.color());
            float[] opacity = opacity(series, window, width, height, series.size() <= FEW ? 5 * scale : 1 + scale);
            for (int i = 0; i < pixels.length; i++) {
                if (opacity[i] > 0) {
                    float both = opacity[i] + (1 - opacity[i]) * (pixels[i] >>> 24) / 255;
                    pixels[i] = Math.round(255 * both) << 24 | Rgb.mix(pixels[i], colour, opacity[i] / both);
                }
            }
        }
        return pixels;
    }

    /** From 0 to 1, for points that are squares of the given side. */
    private static float[] opacity(Series series, Window window, int width, int height, int dot) {
        double heaviest = Arrays.stream(series.weights()).max().orElse(1);
        float[] sums = new float[width * height];
        float most = 0;
        for (int i = 0; i < series.size(); i++) {
            long left = Math.round(Math.clamp(window.x().fraction(series.x()[i]), -1, 2) * width - dot / 2.0);
            long top = Math.round(Math.clamp(1 - window.y().fraction(series.y()[i]), -1, 2) * height - dot / 2.0);
            float weight = Math.max((float) (heaviest > 0 ? series.weights()[i] / heaviest : 1), Float.MIN_NORMAL);
            for (int row = (int) Math.max(top, 0); row < Math.min(top + dot, height); row++) {
                for (int column = (int) Math.max(left, 0); column < Math.min(left + dot, width); column++) {
                    sums[row * width + column] += weight;
                    most = Math.max(most, sums[row * width + column]);
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            if (sums[i] > 0) {
                sums[i] = (float) (FAINTEST + (1 - FAINTEST) * Math.sqrt(sums[i] / most));
            }
        }
        return sums;
    }
}
