package org.whitneypic.views.fields;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.whitneypic.render.Pick;
import org.whitneypic.runs.Change;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.ui.Actions;
import org.whitneypic.ui.CameraBar;
import org.whitneypic.ui.CameraMenu;
import org.whitneypic.ui.Exports;
import org.whitneypic.ui.Layouts;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.views.ChosenRun;
import org.whitneypic.views.Icons;

/** Everything in the Fields view: the canvas, the bars around it, and the pace at which it follows a run. */
final class FieldsPanel {
    /** Live pictures are drawn no faster than this. */
    private static final long LEAST_MILLIS = 100;
    /** After a live picture the view rests for so many times as long as drawing took, up to a limit. */
    private static final int REST_PER_DRAWING = 8;

    private static final long MOST_MILLIS = 800;

    private final Look look = new Look();
    private final Composite parent;
    private final MeshCanvas canvas;
    private final LookBar lookBar;
    private final TimeBar timeBar;
    private final Label status;
    private final Trails trails;
    private final ChosenRun chosen;
    private final IAction fit;
    private final IAction export;
    private final Runnable wake = this::update;
    private Optional<Pick> pointer = Optional.empty();
    private Optional<Picture> drawn = Optional.empty();
    private Optional<Run> suited = Optional.empty();
    private int framesKnown;
    private long drawnAt;
    private long drawingMillis;

    FieldsPanel(IWorkbenchPart view, Composite parent, IToolBarManager tools) {
        this.parent = parent;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        canvas = new MeshCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        lookBar = new LookBar(parent, look, canvas, this::draw);
        lookBar.moveAbove(canvas);
        GridDataFactory.fillDefaults().applyTo(lookBar);
        new CameraBar(parent, canvas).moveAbove(canvas);
        chosen = new ChosenRun(view, canvas, Set.of(Change.STATE, Change.FRAMES, Change.PICTURE), this::update);
        timeBar = new TimeBar(parent, () -> chosen.isVisible() && canvas.isSettled());
        GridDataFactory.fillDefaults().applyTo(timeBar);
        status = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().indent(8, 0).hint(0, SWT.DEFAULT).applyTo(status);
        trails = new Trails(canvas, this::draw);
        fit = Icons.withIcon("fields-fit", Actions.push("Fit the Mesh", canvas::fit));
        export = Icons.withIcon("fields-export", Actions.push("Export as PNG…", this::export));
        tools.add(new Separator("picture"));
        tools.add(fit);
        tools.add(export);
        CameraMenu.install(canvas, export);
        listen();
        showControls(false);
    }

    void setFocus() {
        canvas.setFocus();
    }

    private void listen() {
        canvas.addHoverListener(pick -> {
            pointer = pick;
            showStatus();
        });
        canvas.addLegendListener(cloud -> {
            look.toggle(cloud.name());
            draw();
        });
        canvas.addFigureListener(() -> drawingMillis = millis() - drawnAt);
        canvas.addListener(SWT.Dispose, event -> canvas.getDisplay().timerExec(-1, wake));
    }

    private void update() {
        Optional<Run> run = chosen.get();
        Optional<Picture> picture = run.flatMap(Run::picture);
        timeBar.update(run);
        showStatus();
        int frames = run.map(shown -> shown.frames().size()).orElse(0);
        boolean racing = drawn.isPresent()
                && run.filter(shown -> shown.state() == RunState.RUNNING
                                && shown.shownFrame().isEmpty())
                        .isPresent();
        if (picture.isPresent() && picture.equals(drawn) && (racing || frames == framesKnown)) {
            return;
        }
        long rest = drawnAt + Math.clamp(REST_PER_DRAWING * drawingMillis, LEAST_MILLIS, MOST_MILLIS) - millis();
        if (racing && rest > 0) {
            canvas.getDisplay().timerExec((int) rest, wake);
        } else {
            framesKnown = frames;
            draw();
        }
    }

    private void draw() {
        Optional<Run> run = chosen.get();
        drawn = run.flatMap(Run::picture);
        drawnAt = millis();
        showControls(drawn.isPresent());
        if (drawn.isPresent()) {
            if (!run.equals(suited)) {
                suited = run;
                look.suit(drawn.get());
                lookBar.refresh();
            }
            trails.follow(run.orElseThrow(), drawn.get());
            canvas.show(look.scene(drawn.get(), trails));
        } else {
            suited = Optional.empty();
            trails.forget();
            canvas.showMessage(Captions.absence(run));
        }
    }

    private void showControls(boolean shown) {
        if (lookBar.getVisible() == shown) {
            return;
        }
        for (Control control : List.of(lookBar, timeBar, status)) {
            Layouts.show(control, shown);
        }
        fit.setEnabled(shown);
        export.setEnabled(shown);
        parent.layout();
    }

    private void showStatus() {
        String text = LegacyActionTools.escapeMnemonics(pointer.flatMap(
                        pick -> canvas.figure().flatMap(figure -> Captions.readout(figure.scene(), pick)))
                .or(() -> chosen.get().map(Captions::status))
                .orElse(""));
        if (!text.equals(status.getText())) {
            status.setText(text);
            status.setToolTipText(text);
        }
    }

    /** Takes the picture before asking for a file, since a live one moves on meanwhile. */
    private void export() {
        String name = chosen.get().map(Run::name).orElse("fields")
                + drawn.map(picture -> "-" + picture.step()).orElse("");
        canvas.capture()
                .ifPresent(image -> Exports.ask(canvas.getShell(), "Export as PNG", name, "png")
                        .ifPresent(file -> Exports.write(canvas.getShell(), file, Exports.png(image))));
    }

    private static long millis() {
        return System.nanoTime() / 1_000_000;
    }
}
