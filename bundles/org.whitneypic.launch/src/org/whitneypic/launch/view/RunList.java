package org.whitneypic.launch.view;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Throttler;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.launch.Hint;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.runs.RunsListener;

/** The table of the Runs view, or a hint while it is empty. Its selection and the chosen run follow each other. */
final class RunList {
    private static final Duration REDRAW = Duration.ofMillis(150);
    private static final String HINT =
            "No runs yet. Open a case and press Run (Ctrl+F11).\n\nRuns from the command line"
                    + " appear here too, or you can <a>open a run folder</a>.";

    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Composite hint;
    private final TableViewer viewer;
    private List<Run> shown = List.of();
    private Optional<Run> chosen = Optional.empty();
    private boolean updating;

    RunList(Composite parent) {
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(stack);
        hint = Hint.create(pages, HINT, _ -> RunFolders.open(pages.getShell()));
        viewer = table(pages);
        viewer.addSelectionChangedListener(event -> {
            if (!updating && event.getStructuredSelection().toList() instanceof List<?> runs && runs.size() == 1) {
                Runs.shared().choose((Run) runs.getFirst());
            }
        });
        var throttler = new Throttler(parent.getDisplay(), REDRAW, this::update);
        RunsListener listener = (run, change) -> {
            if (change == Change.LISTED || change == Change.CHOSEN || change == Change.STATE) {
                throttler.throttledExec();
            }
        };
        Runs.shared().addListener(listener);
        pages.addDisposeListener(event -> Runs.shared().removeListener(listener));
        update();
    }

    TableViewer viewer() {
        return viewer;
    }

    void setFocus() {
        (shown.isEmpty() ? hint : viewer.getControl()).setFocus();
    }

    private static TableViewer table(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        var layout = new TableColumnLayout();
        page.setLayout(layout);
        var table = new TableViewer(page, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        table.setUseHashlookup(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        var column = new TableViewerColumn(table, SWT.LEAD);
        column.setLabelProvider(new RunRows(JFaceResources.managerFor(page)));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(1));
        ColumnViewerToolTipSupport.enableFor(table);
        return table;
    }

    private void update() {
        if (pages.isDisposed()) {
            return;
        }
        updating = true;
        List<Run> runs = Runs.shared().list();
        if (runs.equals(shown)) {
            viewer.update(runs.toArray(), null);
        } else {
            shown = runs;
            viewer.setInput(runs);
        }
        Optional<Run> now = Runs.shared().chosen();
        if (!now.equals(chosen) && now.filter(runs::contains).equals(now)) {
            chosen = now;
            if (viewer.getStructuredSelection().stream().noneMatch(run -> now.equals(Optional.of(run)))) {
                viewer.setSelection(new StructuredSelection(now.stream().toList()), true);
            }
        }
        updating = false;
        Composite page = runs.isEmpty() ? hint : viewer.getControl().getParent();
        if (!page.equals(stack.topControl)) {
            stack.topControl = page;
            pages.layout();
        }
    }
}
