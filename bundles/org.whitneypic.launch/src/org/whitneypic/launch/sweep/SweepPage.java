package org.whitneypic.launch.sweep;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.whitneypic.launch.Hint;
import org.whitneypic.launch.Icon;
import org.whitneypic.launch.config.Launches;
import org.whitneypic.launch.view.RunFolders;
import org.whitneypic.render.chart.Chart;
import org.whitneypic.sweep.PointStatus;
import org.whitneypic.sweep.Row;
import org.whitneypic.ui.Actions;
import org.whitneypic.views.MenuText;
import org.whitneypic.views.diagnostics.ChartPane;

/** The controls of the Sweep view, or a hint while there is no sweep. */
final class SweepPage {
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final int TICKS = 1000;
    private static final String HINT =
            "A sweep runs a case for many values of its variables, and plots a result against"
                    + " them.\n\n<a href=\"new\">Set up a sweep</a>, or <a>open a sweep's folder</a>.";

    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Composite body;
    private final Label standing;
    private final ProgressBar bar;
    private final ChartPane chart;
    private final PointTable table;
    private final IAction stop = action("Stop the Sweep", Icon.STOP, SweepSession::stop);
    private final IAction goOn = action("Run the Unfinished Points Here", Icon.RESUME, SweepFolders::goOn);
    private final IAction collect = action(
            "Collect", Icon.COLLECT, each -> SweepFolders.open(each.folder().path()));
    private Optional<SweepSession> session = Optional.empty();
    private Optional<Chart> drawn = Optional.empty();

    SweepPage(Composite parent, IViewSite site) {
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(stack);
        stack.topControl = Hint.create(pages, HINT, link -> follow(link, site.getWorkbenchWindow()));
        body = new Composite(pages, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 4)
                .extendedMargins(0, 0, 6, 0)
                .applyTo(body);
        standing = new Label(body, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(standing);
        bar = new ProgressBar(body, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        GridDataFactory.fillDefaults().applyTo(bar);
        var halves = new SashForm(body, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        chart = new ChartPane(halves, () -> {});
        table = new PointTable(halves, this::openRun);
        halves.setWeights(3, 2);
        addActions(site);
        site.getActionBars().getStatusLineManager().setMessage("Double-click a point to see its run.");
        Runnable listener = new Throttler(parent.getDisplay(), REDRAW, this::update)::throttledExec;
        SweepSession.listeners().add(listener);
        pages.addDisposeListener(event -> SweepSession.listeners().remove(listener));
        update();
        SweepSession.all().stream().findFirst().ifPresent(this::show);
    }

    void setFocus() {
        (session.isPresent() ? table.control() : stack.topControl).setFocus();
    }

    void show(SweepSession next) {
        session = Optional.of(next);
        stack.topControl = body;
        pages.layout();
        update();
    }

    private static void follow(String link, IWorkbenchWindow window) {
        if ("new".equals(link)) {
            Launches.editSweep(window);
        } else {
            SweepFolders.open(window.getShell());
        }
    }

    private IAction action(String text, Icon icon, Consumer<SweepSession> work) {
        IAction action = Actions.push(text, () -> session.ifPresent(work));
        action.setImageDescriptor(icon.descriptor());
        action.setToolTipText(text);
        return action;
    }

    private void addActions(IViewSite site) {
        IContributionManager tools = site.getActionBars().getToolBarManager();
        List.of(goOn, stop).forEach(tools::add);
        var labelled = new ActionContributionItem(collect);
        labelled.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(labelled);
        IAction others = Actions.menu("Other Sweeps", pages, this::listSessions);
        others.setImageDescriptor(Icon.SWEEP.descriptor());
        others.setToolTipText(others.getText());
        tools.add(others);

        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            table.selected().ifPresent(row -> shown.add(Actions.push("&Show Run", () -> openRun(row))));
            session.map(SweepSession::folder).ifPresent(folder -> {
                shown.add(Actions.push("Show &Folder", () -> RunFolders.show(site.getPage(), folder.path())));
                if (Files.isRegularFile(folder.script())) {
                    shown.add(
                            Actions.push("Open Slur&m Script", () -> SweepFolders.openScript(site.getPage(), folder)));
                }
            });
            shown.add(new Separator());
            List.of(goOn, stop, collect).forEach(shown::add);
        });
        table.control().setMenu(menu.createContextMenu(table.control()));
        pages.addDisposeListener(event -> menu.dispose());
    }

    private void listSessions(IMenuManager menu) {
        for (SweepSession each : SweepSession.all()) {
            menu.add(Actions.radio(MenuText.of(each.name()), session.equals(Optional.of(each)), () -> show(each)));
        }
        menu.add(new Separator());
        menu.add(Actions.push("&Open Sweep Folder…", () -> SweepFolders.open(pages.getShell())));
    }

    private void openRun(Row row) {
        session.ifPresent(shown -> SweepFolders.openRun(shown, row));
    }

    private void update() {
        if (pages.isDisposed()) {
            return;
        }
        boolean going = session.filter(SweepSession::isGoing).isPresent();
        List<Row> rows = session.map(SweepSession::rows).orElse(List.of());
        stop.setEnabled(going);
        collect.setEnabled(session.isPresent() && !going);
        goOn.setEnabled(!going && rows.stream().anyMatch(row -> row.status() != PointStatus.FINISHED));
        session.ifPresent(shown -> {
            standing.setText((shown.name() + ": " + shown.standing()).replace("&", "&&"));
            bar.setSelection((int) (TICKS * shown.fraction()));
            bar.setVisible(going);
            body.layout();
            table.show(shown.sweep(), rows);
            Chart latest = shown.chart();
            if (!drawn.equals(Optional.of(latest))) {
                drawn = Optional.of(latest);
                chart.showAfresh(latest);
            }
        });
    }
}
