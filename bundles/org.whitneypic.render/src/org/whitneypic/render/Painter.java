package org.whitneypic.render;

/** What a toolkit does for a figure: its text and a few plain shapes, placed in points from the top left. */
public interface Painter {
    int lineHeight();

    int textWidth(String text);

    /** Writes a line of text with its top left corner here. */
    void text(String text, int x, int y, int rgb);

    /** Writes a line of text that reads upwards, with its bottom left corner here. */
    void uprightText(String text, int x, int y, int rgb);

    void fill(Area area, int rgb);

    void fillOval(Area area, int rgb);
}
