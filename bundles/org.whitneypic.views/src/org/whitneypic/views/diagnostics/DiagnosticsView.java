package org.whitneypic.views.diagnostics;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.render.chart.Plot;
import org.whitneypic.render.chart.PlotTable;
import org.whitneypic.results.Frame;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Run;
import org.whitneypic.ui.Actions;
import org.whitneypic.ui.Exports;
import org.whitneypic.views.ChosenRun;
import org.whitneypic.views.Icons;

/** Shows a chart of the chosen run, and of others over it. While it is hidden, it asks nothing of them. */
public final class DiagnosticsView extends ViewPart {
    private static final String COMPARE = "Compare With";
    private static final Chart NO_RUN =
            new Chart.Missing("Run a case, or choose a run in the Runs view, to see its charts here.");

    private @Nullable IMemento saved;
    private @Nullable Page page;

    @Override
    public void init(IViewSite site, @Nullable IMemento memento) throws PartInitException {
        super.init(site, memento);
        saved = memento;
    }

    @Override
    public void createPartControl(Composite parent) {
        page = new Page(parent);
    }

    @Override
    public void saveState(IMemento memento) {
        if (page != null && !page.bar.isDisposed()) {
            page.bar.save(memento);
        }
    }

    @Override
    public void setFocus() {
        if (page != null) {
            page.pane.setFocus();
        }
    }

    /** The view's controls, and what they follow. */
    private final class Page {
        private final ChoiceBar bar;
        private final ChartPane pane;
        private final ChosenRun chosen;
        private final ComparedRuns compared;
        private final ChartFeed feed;
        /** Whether the scale is logarithmic, for the charts where the user has said so. */
        private final Map<ChartKind, Boolean> scales = new EnumMap<>(ChartKind.class);

        private final IAction log = Icons.withIcon("fields-log", Actions.check("Log Scale", false, this::scale));
        private final IAction fit = Icons.withIcon("fields-fit", Actions.push("Reset Zoom", this::resetZoom));
        private final IAction csv = Icons.withIcon("diagnostics-table", Actions.push("Export CSV…", this::exportCsv));
        private final IAction png = Icons.withIcon("fields-export", Actions.push("Export PNG…", this::exportPng));
        private Optional<Run> run = Optional.empty();

        Page(Composite parent) {
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            bar = new ChoiceBar(parent, this::choiceChanged);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
            pane = new ChartPane(parent, this::enableActions);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
            if (saved != null) {
                bar.restore(saved);
            }
            compared = new ComparedRuns(pane, this::choiceChanged, this::follow);
            IContributionManager tools = getViewSite().getActionBars().getToolBarManager();
            tools.add(Icons.withIcon("diagnostics-compare", Actions.menu(COMPARE, pane, compared::fill)));
            addActions(tools);
            var menu = new MenuManager();
            menu.setRemoveAllWhenShown(true);
            menu.addMenuListener(_ -> {
                pane.addSeriesTo(menu);
                menu.add(new Separator());
                var others = new MenuManager(COMPARE);
                compared.fill(others);
                menu.add(others);
                addActions(menu);
            });
            pane.setChartMenu(menu.createContextMenu(pane));
            pane.addDisposeListener(_ -> menu.dispose());
            chosen = new ChosenRun(DiagnosticsView.this, pane, EnumSet.allOf(Change.class), this::runChanged);
            feed = new ChartFeed(
                    pane,
                    chosen::isVisible,
                    update -> pane.show(update.chart(), update.frame().map(Frame::time)));
            chosen.whenHidden(() -> compared.watch(false));
            pane.show(NO_RUN, Optional.empty());
        }

        private void addActions(IContributionManager manager) {
            List.of(log, fit, csv, png).forEach(manager::add);
        }

        private void runChanged() {
            Optional<Run> now = chosen.get();
            bar.showRun(
                    now.map(Run::name).orElse(""),
                    now.map(each -> each.setup().probes()).orElse(List.of()));
            if (!now.equals(run)) {
                run = now;
                pane.startAfresh();
                pane.show(run.isPresent() ? new Chart.Missing("") : NO_RUN, Optional.empty());
            }
            follow();
        }

        private void choiceChanged() {
            pane.startAfresh();
            follow();
        }

        private void scale(boolean logarithmic) {
            scales.put(bar.kind(), logarithmic);
            follow();
        }

        private boolean isLogarithmic() {
            return scales.getOrDefault(
                    bar.kind(),
                    bar.kind() == ChartKind.ENERGIES
                            && run.filter(each -> each.history().fieldsStartFaint())
                                    .isPresent());
        }

        private void follow() {
            compared.watch(chosen.isVisible());
            feed.follow(compared.after(run), bar.choice(isLogarithmic()));
        }

        private void enableActions() {
            boolean drawn = pane.plot().filter(plot -> !plot.series().isEmpty()).isPresent();
            log.setEnabled(drawn && bar.kind().offersLog());
            log.setChecked(bar.kind() == ChartKind.RESIDUALS || isLogarithmic());
            fit.setEnabled(drawn && pane.isZoomed());
            csv.setEnabled(drawn);
            png.setEnabled(drawn);
        }

        private void resetZoom() {
            pane.resetZoom();
        }

        /** Exports take what is shown when they are asked for, however long the dialog then stays open. */
        private void exportCsv() {
            Optional<Plot> shown = pane.plot();
            shown.ifPresent(plot -> ask("Export Chart Data", "csv")
                    .ifPresent(file -> Exports.write(pane.getShell(), file, out -> PlotTable.write(plot, out))));
        }

        private void exportPng() {
            pane.picture(String.join(", ", RunCharts.names(compared.after(run))))
                    .ifPresent(picture -> ask("Export Chart", "png")
                            .ifPresent(file -> Exports.write(pane.getShell(), file, Exports.png(picture))));
        }

        private Optional<Path> ask(String title, String extension) {
            String chart = bar.kind().word();
            return Exports.ask(pane.getShell(), title, run.map(Run::name).orElse("run") + "-" + chart, extension);
        }
    }
}
