package org.whitneypic.views.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.whitneypic.results.Frame;
import org.whitneypic.runs.Run;
import org.whitneypic.ui.Actions;
import org.whitneypic.views.Icons;

/** The slider over a run's stored snapshots, with a button that plays them and one that goes back to the live run. */
final class TimeBar extends Composite {
    private static final int FRAME_MILLIS = 100;

    private final BooleanSupplier ready;
    private final IAction play = Actions.push("", this::togglePlaying);
    private final Button live;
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
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        tools.add(play);
        GridDataFactory.swtDefaults().applyTo(tools.createControl(this));
        addListener(SWT.Dispose, event -> tools.dispose());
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
        live = new Button(this, SWT.PUSH);
        live.setText("Go Live");
        live.setToolTipText("Follow the run as it goes");
        live.addListener(SWT.Selection, event -> follow());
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
        live.setEnabled(going && run.flatMap(Run::shownFrame).isPresent());
    }

    private void follow() {
        setPlaying(false);
        run.ifPresent(Run::showLatest);
    }

    private void togglePlaying() {
        setPlaying(!playing);
        run.filter(shown -> playing && index(shown) == shown.frames().size() - 1)
                .ifPresent(shown -> show(shown, 0));
    }

    private void setPlaying(boolean on) {
        playing = on;
        play.setText(on ? "Stop Playing" : "Play the Snapshots");
        play.setImageDescriptor(Icons.icon(on ? "fields-halt" : "fields-play"));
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
