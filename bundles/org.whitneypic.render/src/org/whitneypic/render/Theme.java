package org.whitneypic.render;

/** The colours of pictures and charts, as 0xRRGGBB. */
public enum Theme {
    LIGHT,
    DARK;

    /** How many colours there are for series. */
    public static final int SERIES = 8;

    private static final int[] LIGHT_SERIES = {
        0x2277cc, 0xe07b16, 0x389a48, 0xd1493f, 0x8c5fc7, 0x12a0a6, 0xcf55a2, 0x8f8420
    };
    private static final int[] DARK_SERIES = {
        0x5cb8ff, 0xffa545, 0x6fd67a, 0xff7468, 0xbb97f5, 0x4fdadb, 0xf78fd0, 0xd6cb55
    };

    public int background() {
        return this == DARK ? 0x1e1f22 : Rgb.WHITE;
    }

    /** For text and outlines. */
    public int foreground() {
        return this == DARK ? 0xdcdfe4 : 0x24292f;
    }

    /** For axes, ticks and hints. */
    public int muted() {
        return this == DARK ? 0x949ba5 : 0x68717b;
    }

    /** For a chart's grid lines. */
    public int grid() {
        return this == DARK ? 0x383b41 : 0xe2e5e9;
    }

    /** For cells that show no field. */
    public int cells() {
        return this == DARK ? 0x2b2e34 : 0xf1f4f8;
    }

    /** For a wall of a mesh of tetrahedra, in a light from 0 to 1. */
    int wall(double light) {
        return this == DARK ? Rgb.mix(0x25282d, 0x4d535d, light) : Rgb.mix(0xb4bcc7, 0xe9edf2, light);
    }

    /** The colour of the species, or other series, with this place in its list. Later ones repeat. */
    public int series(int index) {
        int[] series = this == DARK ? DARK_SERIES : LIGHT_SERIES;
        return series[Math.floorMod(index, SERIES)];
    }
}
