package org.whitneypic.render.chart;

import java.util.Arrays;

/** Draws weighted points as a mask whose opacity grows with the weight that falls on a pixel. */
public final class Cloud {
    /** The opacity of the lightest pixel: a lone particle must stay visible beside a dense core. */
    private static final double FAINTEST = 0.4;

    private Cloud() {}

    /**
     * Opacities from 0 to 255, row by row from the top.
     *
     * @param dot the side of a point's square, in pixels
     */
    public static byte[] opacity(Series series, Window window, int width, int height, int dot) {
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
        byte[] opacity = new byte[sums.length];
        for (int i = 0; i < sums.length; i++) {
            if (sums[i] > 0) {
                opacity[i] = (byte) Math.round(255 * (FAINTEST + (1 - FAINTEST) * Math.sqrt(sums[i] / most)));
            }
        }
        return opacity;
    }
}
