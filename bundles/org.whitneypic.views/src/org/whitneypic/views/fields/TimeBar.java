package org.whitneypic.views.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.whitneypic.results.Frame;
import org.whitneypic.runs.Run;

/** The slider over a run's stored snapshots, with a button that plays them and one that goes back to the live run. */
final class TimeBar extends Composite {
    private static final int FRAME_MILLIS = 100;

    private final BooleanSupplier ready;
    private final IAction play = Actions.push("", this::togglePlaying);
    private final IAction live = Actions.withIcon("live", Actions.check("Live", false, this::follow));
    private final Scale slider;
    private final Runnable tick = this::tick;
    private Optional<Run> run = Optional.empty();
    private boolean playing;

    /** Playing waits while the view is not ready for another picture. */
    TimeBar(Composite parent, BooleanSupplier ready) {
        super(parent, SWT.NONE);
        this.ready = ready;
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 0)
                .spacing(2, 0)
                .applyTo(this);
        setPlaying(false);
        addButton(new ActionContributionItem(play));
        slider = new Scale(this, SWT.HORIZONTAL);
        slider.setToolTipText("Stored snapshots");
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> {
            setPlaying(false);
            run.ifPresent(shown -> show(shown, slider.getSelection()));
        });
        live.setToolTipText("Follow the run as it goes");
        ActionContributionItem liveItem = new ActionContributionItem(live);
        liveItem.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        addButton(liveItem);
        addListener(SWT.Dispose, event -> getDisplay().timerExec(-1, tick));
    }

    void update(Optional<Run> chosen) {
        if (!chosen.equals(run)) {
            setPlaying(false);
            run = chosen;
        }
        int count = run.map(shown -> shown.frames().size()).orElse(0);
        boolean going = run.filter(shown -> shown.state().isLive()).isPresent();
        play.setEnabled(count > 1);
        slider.setEnabled(count > 1);
        if (slider.getMaximum() != Math.max(1, count - 1)) {
            slider.setMaximum(Math.max(1, count - 1));
            slider.setPageIncrement(Math.max(1, count / 10));
        }
        int position = count > 1 ? index(run.orElseThrow()) : slider.getMaximum();
        if (slider.getSelection() != position) {
            slider.setSelection(position);
        }
        live.setEnabled(going);
        live.setChecked(going && run.flatMap(Run::shownFrame).isEmpty());
    }

    private void addButton(ActionContributionItem item) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        tools.add(item);
        GridDataFactory.swtDefaults().applyTo(tools.createControl(this));
        addListener(SWT.Dispose, event -> tools.dispose());
    }

    private void follow(boolean on) {
        setPlaying(false);
        run.ifPresent(shown -> {
            if (on) {
                shown.showLatest();
            } else {
                show(shown, shown.frames().size() - 1);
            }
        });
        update(run);
    }

    private void togglePlaying() {
        setPlaying(!playing);
        run.filter(shown -> playing && index(shown) == shown.frames().size() - 1)
                .ifPresent(shown -> show(shown, 0));
    }

    private void setPlaying(boolean on) {
        playing = on;
        play.setText(on ? "Stop Playing" : "Play the Snapshots");
        play.setImageDescriptor(Actions.icon(on ? "halt" : "play"));
        getDisplay().timerExec(on ? FRAME_MILLIS : -1, tick);
    }

    private void tick() {
        Run shown = run.orElseThrow();
        int next = index(shown) + 1;
        if (next >= shown.frames().size()) {
            setPlaying(false);
            shown.showLatest();
            return;
        }
        boolean arrived = shown.picture()
                .map(picture -> picture.step())
                .equals(shown.shownFrame().map(Frame::step));
        if (ready.getAsBoolean() && (arrived || shown.message().isPresent())) {
            show(shown, next);
        }
        getDisplay().timerExec(FRAME_MILLIS, tick);
    }

    private static int index(Run shown) {
        List<Frame> frames = shown.frames();
        return shown.shownFrame().map(frames::indexOf).orElse(frames.size() - 1);
    }

    private static void show(Run shown, int index) {
        List<Frame> frames = shown.frames();
        if (index >= 0 && index < frames.size()) {
            shown.show(frames.get(index));
        }
    }
}
