package org.whitneypic.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.whitneypic.render.Rgb;
import org.whitneypic.render.Theme;

/** Joins the renderer's colours to the workbench's. */
public final class Themes {
    private Themes() {}

    /** The theme that suits a control's background. Styles arrive after creation, so ask when painting. */
    public static Theme of(Control control) {
        Color background = control.getBackground();
        return Rgb.isDark(Rgb.of(background.getRed(), background.getGreen(), background.getBlue()))
                ? Theme.DARK
                : Theme.LIGHT;
    }

    /** The colour 0xRRGGBB. It needs no disposal. */
    public static Color colour(int rgb) {
        return new Color(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
    }
}
