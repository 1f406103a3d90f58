package org.whitneypic.launch.view;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.whitneypic.launch.RunLabels;
import org.whitneypic.runs.Run;

/** Draws a run in three lines, which fit a narrow view, over a bar while it goes on. */
final class RunRows extends StyledCellLabelProvider {
    private static final int BAR_HEIGHT = 3;
    private static final Color BAR = new Color(0x4c, 0x9f, 0x50);
    private static final StyledString.Styler BOLD = new StyledString.Styler() {
        @Override
        public void applyStyles(TextStyle style) {
            style.font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
        }
    };

    private final ResourceManager resources;

    RunRows(ResourceManager resources) {
        this.resources = resources;
    }

    @Override
    public void update(ViewerCell cell) {
        Run run = (Run) cell.getElement();
        StyledString text = new StyledString(run.name(), BOLD)
                .append("\n" + standing(run) + "\n")
                .append(started(run) + "  " + caseAndRun(run), StyledString.QUALIFIER_STYLER);
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
        cell.setImage(resources.create(RunLabels.icon(run.state()).descriptor()));
    }

    @Override
    protected void measure(Event event, Object element) {
        super.measure(event, element);
        event.height = 3 * event.gc.getFontMetrics().getHeight() + 4 * BAR_HEIGHT;
    }

    @Override
    protected void paint(Event event, Object element) {
        super.paint(event, element);
        if (element instanceof Run run && run.state().isLive()) {
            Rectangle row = ((TableItem) event.item).getBounds(event.index);
            Color before = event.gc.getBackground();
            event.gc.setBackground(BAR);
            int width = (int) (row.width * run.progress().fraction());
            event.gc.fillRectangle(row.x, event.y + event.height - BAR_HEIGHT, width, BAR_HEIGHT);
            event.gc.setBackground(before);
        }
    }

    @Override
    public String getToolTipText(Object element) {
        Run run = (Run) element;
        List<String> lines = new ArrayList<>();
        run.folder().ifPresent(folder -> lines.add(folder.toString()));
        lines.add(caseAndRun(run) + ", started " + started(run));
        run.origin().overrides().forEach((name, value) -> lines.add(name + " = " + value));
        lines.add(RunLabels.word(run.state())
                + (run.folder().isPresent() ? ", " + run.progress().text() : ""));
        if (run.state().isLive() && run.controls().isEmpty()) {
            lines.add("Another process runs it, so it can be watched here, but not paused or stopped.");
        }
        if (run.setup().ranks() > 1) {
            lines.add("On " + run.setup().ranks() + " ranks"
                    + (run.controls().isPresent() ? ", so it can be stopped, but not paused." : ""));
        }
        run.message().ifPresent(lines::add);
        return String.join("\n", lines).replace("&", "&&");
    }

    private static String standing(Run run) {
        return run.folder().isPresent() ? RunLabels.standing(run.state(), run.progress()) : RunLabels.word(run.state());
    }

    private static String caseAndRun(Run run) {
        String name = run.origin().runName();
        return run.origin().caseName() + (name.isEmpty() ? "" : " (" + name + ")");
    }

    private static String started(Run run) {
        return RunLabels.time(run.origin().started(), ZonedDateTime.now(ZoneId.systemDefault()));
    }
}
