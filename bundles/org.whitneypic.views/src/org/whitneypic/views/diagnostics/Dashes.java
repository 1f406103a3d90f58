package org.whitneypic.views.diagnostics;

import org.eclipse.swt.SWT;
import org.eclipse.swtchart.LineStyle;
import org.whitneypic.render.chart.Series;

/** The kinds of line that tell compared runs apart. */
enum Dashes {
    SOLID(LineStyle.SOLID, SWT.LINE_SOLID),
    DASH(LineStyle.DASH, SWT.LINE_DASH),
    DOT(LineStyle.DOT, SWT.LINE_DOT),
    DASH_DOT(LineStyle.DASHDOT, SWT.LINE_DASHDOT),
    DASH_DOT_DOT(LineStyle.DASHDOTDOT, SWT.LINE_DASHDOTDOT);

    private final LineStyle chart;
    private final int swt;

    Dashes(LineStyle chart, int swt) {
        this.chart = chart;
        this.swt = swt;
    }

    static Dashes of(Series series) {
        return values()[series.run() % values().length];
    }

    LineStyle ofChart() {
        return chart;
    }

    int ofSwt() {
        return swt;
    }
}
