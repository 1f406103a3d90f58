package org.whitneypic.render;

/** Arithmetic on colours packed as 0xRRGGBB. */
public final class Rgb {
    public static final int BLACK = 0x000000;
    public static final int WHITE = 0xffffff;

    private Rgb() {}

    public static int of(int red, int green, int blue) {
        return red << 16 | green << 8 | blue;
    }

    public static int red(int rgb) {
        return rgb >> 16 & 0xff;
    }

    public static int green(int rgb) {
        return rgb >> 8 & 0xff;
    }

    public static int blue(int rgb) {
        return rgb & 0xff;
    }

    /** One colour laid over another, with an opacity from 0 to 1. */
    public static int mix(int under, int over, double opacity) {
        int share = (int) (opacity * 256 + 0.5);
        int redBlue = (under & 0xff00ff) * (256 - share) + (over & 0xff00ff) * share + 0x800080;
        int green = (under & 0xff00) * (256 - share) + (over & 0xff00) * share + 0x8000;
        return (redBlue >>> 8 & 0xff00ff) | (green >>> 8 & 0xff00);
    }

    /** Whether white stands out on this colour better than black does. */
    public static boolean isDark(int rgb) {
        return 3 * red(rgb) + 6 * green(rgb) + blue(rgb) < 1280;
    }
}
