package org.whitneypic.render;

/**
 * Colours for the numbers from 0 to 1. Each map runs through a few stops of lightness, chroma and hue in Björn
 * Ottosson's Oklab space. Lightness changes evenly, so that equal steps in a value look equal.
 */
public enum ColourMap {
    EMBER("Ember", new double[][] {
        {0.16, 0.04, 280}, {0.32, 0.13, 305}, {0.48, 0.17, 348}, {0.64, 0.18, 388}, {0.8, 0.15, 428}, {0.96, 0.08, 462}
    }),
    LAGOON("Lagoon", new double[][] {
        {0.27, 0.11, 305},
        {0.4, 0.11, 268},
        {0.53, 0.085, 222},
        {0.66, 0.115, 175},
        {0.79, 0.17, 140},
        {0.92, 0.17, 105}
    }),
    GREY("Grey", new double[][] {{0.16, 0, 0}, {0.98, 0, 0}}),
    BLUE_WHITE_RED(
            "Blue, white, red",
            new double[][] {{0.42, 0.15, 262}, {0.69, 0.11, 245}, {0.96, 0, 240}, {0.69, 0.15, 38}, {0.42, 0.16, 22}}),
    BLUE_BLACK_ORANGE(
            "Blue, black, orange",
            new double[][] {{0.88, 0.08, 210}, {0.53, 0.14, 255}, {0.18, 0, 270}, {0.53, 0.16, 35}, {0.88, 0.11, 85}});

    private static final int LAST = 510;

    private final String label;
    private final Table table;

    ColourMap(String label, double[][] stops) {
        this.label = label;
        this.table = new Table(stops);
    }

    /** The map for values of one sign, or for both signs with a zero that is as light as the theme. */
    public static ColourMap suiting(boolean signed, Theme theme) {
        if (!signed) {
            return EMBER;
        }
        return theme == Theme.DARK ? BLUE_BLACK_ORANGE : BLUE_WHITE_RED;
    }

    public String label() {
        return label;
    }

    /** The colour at a position; past either end, that end's. */
    public int at(double position) {
        return table.colours[Math.min(LAST, Math.max(0, (int) (position * LAST + 0.5)))];
    }

    /** A map's colours at even steps. */
    private static final class Table {
        private final int[] colours = new int[LAST + 1];

        Table(double[][] stops) {
            for (int i = 0; i <= LAST; i++) {
                double position = (double) i / LAST * (stops.length - 1);
                int index = Math.min((int) position, stops.length - 2);
                double[] from = stops[index];
                double[] to = stops[index + 1];
                double share = position - index;
                // A grey stop has no hue of its own.
                double firstHue = from[1] == 0 ? to[2] : from[2];
                double lastHue = to[1] == 0 ? from[2] : to[2];
                colours[i] = fromOklab(
                        from[0] + share * (to[0] - from[0]),
                        from[1] + share * (to[1] - from[1]),
                        Math.toRadians(firstHue + share * (lastHue - firstHue)));
            }
        }

        private static int fromOklab(double lightness, double chroma, double hue) {
            double a = chroma * Math.cos(hue);
            double b = chroma * Math.sin(hue);
            double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
            double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
            double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
            return Rgb.of(
                    encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                    encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                    encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
        }

        /** sRGB's byte for a linear intensity. */
        private static int encoded(double intensity) {
            double value = intensity <= 0.0031308 ? 12.92 * intensity : 1.055 * Math.pow(intensity, 1 / 2.4) - 0.055;
            return Math.clamp(Math.round(255 * value), 0, 255);
        }
    }
}
