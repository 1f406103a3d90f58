package org.whitneypic.views.diagnostics;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.whitneypic.render.Theme;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.Series;
import org.whitneypic.render.chart.Window;
import org.whitneypic.ui.Actions;
import org.whitneypic.ui.Themes;
import org.whitneypic.views.MenuText;

/** A chart with its legend, or the reason why there is none. It keeps the zoom and hidden series through updates. */
public final class ChartPane extends Composite {
    private static final int EXPORT_WIDTH = 1000;
    private static final int EXPORT_HEIGHT = 600;
    private static final int MESSAGE_WIDTH = 380;

    private final PlotCanvas canvas;
    private final Legend legend;
    private final Zoom zoom = new Zoom();
    private final Set<String> hidden = new HashSet<>();
    private final Runnable changed;
    private Chart content = new Chart.Missing("");
    private Optional<Double> marker = Optional.empty();
    private Theme theme;

    /** The listener is told whenever the chart or its zoom has changed. */
    public ChartPane(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        theme = Themes.of(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        canvas = new PlotCanvas(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas.chart());
        legend = new Legend(this, this::toggle);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(legend);
        new Gestures(canvas, zoom, this::refresh).install();
        addPaintListener(event -> paintMessage(event.gc));
        legend.addPaintListener(_ -> followTheme());
    }

    /** The plot without its hidden series. */
    public Optional<Plot> plot() {
        return content instanceof Plot plot ? Optional.of(plot.without(hidden)) : Optional.empty();
    }

    /** The part of the plot that is shown. */
    public Optional<Window> window() {
        return plot().map(zoom::window);
    }

    /** Why there is no plot. */
    public Optional<String> message() {
        return content instanceof Chart.Missing(String reason) ? Optional.of(reason) : Optional.empty();
    }

    /** The time of the stored frame that is marked, in s. */
    public Optional<Double> marker() {
        return marker;
    }

    /** The text beside the pointer. */
    public Optional<String> readout() {
        return canvas.overlay().readout();
    }

    public Legend legend() {
        return legend;
    }

    /** The chart as it is zoomed, at a size for print, with a title and the legend. */
    public Optional<ImageData> picture(String runName) {
        if (!(content instanceof Plot plot)) {
            return Optional.empty();
        }
        var image = new Image(
                getDisplay(),
                (gc, width, height) -> {
                    gc.setBackground(Themes.colour(theme.background()));
                    gc.fillRectangle(0, 0, width, height);
                    canvas.print(gc, new Rectangle(0, 0, width, EXPORT_HEIGHT), plot.title() + " – " + runName);
                    legend.paint(gc, width, EXPORT_HEIGHT);
                },
                EXPORT_WIDTH,
                EXPORT_HEIGHT + legend.computeSize(EXPORT_WIDTH, SWT.DEFAULT).y);
        try {
            return Optional.of(image.getImageData(getMonitor().getZoom()));
        } finally {
            image.dispose();
        }
    }

    /** Shows another chart, whole. */
    public void showAfresh(Chart next) {
        startAfresh();
        show(next, Optional.empty());
    }

    void show(Chart next, Optional<Double> markedTime) {
        content = next;
        marker = markedTime;
        refresh();
    }

    /** Forgets the zoom and the hidden series, for another chart that is about to come. */
    void startAfresh() {
        zoom.reset();
        hidden.clear();
    }

    boolean isZoomed() {
        return zoom.isSet();
    }

    void resetZoom() {
        zoom.reset();
        refresh();
    }

    void setChartMenu(Menu menu) {
        List.of(canvas.chart(), canvas.area(), legend).forEach(control -> control.setMenu(menu));
    }

    /** Offers what the legend does to those who use the keyboard. */
    void addSeriesTo(IMenuManager menu) {
        for (Series series : content instanceof Plot plot ? plot.series() : List.<Series>of()) {
            String name = series.name();
            menu.add(Actions.check(MenuText.of(name), !hidden.contains(name), _ -> toggle(name)));
        }
    }

    @Override
    public boolean setFocus() {
        return content instanceof Plot ? canvas.area().forceFocus() : forceFocus();
    }

    private void toggle(String name) {
        if (!hidden.remove(name)) {
            hidden.add(name);
        }
        refresh();
    }

    private void followTheme() {
        if (Themes.of(this) != theme) {
            getDisplay().asyncExec(() -> {
                if (!isDisposed()) {
                    refresh();
                }
            });
        }
    }

    private void refresh() {
        theme = Themes.of(this);
        canvas.chart().setVisible(content instanceof Plot);
        legend.setVisible(content instanceof Plot);
        if (content instanceof Plot plot) {
            legend.show(plot, hidden, theme);
            if (legend.computeSize(getSize().x, SWT.DEFAULT).y != legend.getSize().y) {
                layout(true);
            }
            Plot shown = plot.without(hidden);
            canvas.show(new Drawing(shown, zoom.window(shown), marker, theme));
        } else {
            redraw();
        }
        changed.run();
    }

    private void paintMessage(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Themes.colour(Themes.of(this).background()));
        gc.fillRectangle(area);
        message().ifPresent(reason -> {
            var text = new TextLayout(getDisplay());
            try {
                text.setText(reason);
                text.setAlignment(SWT.CENTER);
                text.setWidth(Math.clamp(area.width - 20, 1, MESSAGE_WIDTH));
                gc.setForeground(Themes.colour(Themes.of(this).muted()));
                text.draw(
                        gc, (area.width - text.getWidth()) / 2, Math.max(area.height - text.getBounds().height, 0) / 2);
            } finally {
                text.dispose();
            }
        });
    }
}
