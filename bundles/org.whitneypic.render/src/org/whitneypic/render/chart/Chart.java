package org.whitneypic.render.chart;

/** What there is to show for a chart: a plot, or the reason why there is none. */
public sealed interface Chart permits Plot, Chart.Missing {
    /** Says what is lacking, and how to get it. */
    record Missing(String reason) implements Chart {}
}
