package org.whitneypic.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.review.Stamps;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.simulation.gmsh.Gmsh;
import org.whitneypic.simulation.gmsh.GmshSource;
import org.whitneypic.ui.Displays;
import org.whitneypic.ui.Latest;

/** Offers to mesh a script or STEP file that has no mesh yet. Its button is the workbench's only way to run one. */
final class GmshStrip {

    private final IWorkbenchPartSite site;
    private final Notice notice;
    private final Latest<Optional<GmshSource>, State> checks;
    private final Runnable meshed;
    private final Composite parent;
    private Optional<GmshSource> source = Optional.empty();
    private Optional<Failure> failure = Optional.empty();
    private @Nullable Job job;

    /** Whether a source waits to be meshed, and what keeps it from that. */
    private record State(Optional<GmshSource> waiting, Optional<Problem> obstacle) {}

    private record Failure(GmshSource source, List<Problem> errors, Stamps inputs) {}

    /** Makes a hidden strip in a parent with a grid layout. It calls back when Gmsh has made a mesh. */
    GmshStrip(Composite parent, IWorkbenchPartSite site, Runnable meshed) {
        this.parent = parent;
        this.site = site;
        this.meshed = meshed;
        notice = new Notice(parent);
        checks = new Latest<>(parent, "Looking for Gmsh's mesh", GmshStrip::check, this::show);
        parent.addListener(SWT.Dispose, _ -> cancel());
    }

    /** From now on follows a case's mesh file. */
    void follow(CaseSession session) {
        session.addListener(new CaseSession.Listener() {
            @Override
            public void reviewed() {
                offer(GmshSource.of(session.file(), Map.of()));
            }
        });
    }

    /** Looks again at a source, or hides the strip if there is none. */
    void offer(Optional<GmshSource> next) {
        if (!next.equals(source)) {
            cancel();
            notice.hide();
            source = next;
        }
        checks.submit(source);
    }

    private static State check(Optional<GmshSource> file) {
        try {
            boolean waits = file.isPresent()
                    && Files.isRegularFile(file.get().file())
                    && Gmsh.ofUser().cached(file.get()).isEmpty();
            return new State(file.filter(_ -> waits), Optional.empty());
        } catch (InputException e) {
            return new State(file, Optional.of(e.problems().getFirst()));
        }
    }

    private void show(State state) {
        if (job != null) {
            return;
        }
        failure = failure.filter(last -> source.equals(Optional.of(last.source)) && !last.inputs.areStale());
        var mesh = new Notice.Choice("Mesh with Gmsh", this::mesh);
        if (state.waiting.isEmpty() || !state.waiting.equals(source)) {
            notice.hide();
        } else if (state.obstacle.isPresent()) {
            notice.show(brief(state.obstacle.get()), new Notice.Choice("Preferences...", this::prefer));
        } else if (failure.isPresent()) {
            String errors =
                    failure.get().errors.stream().limit(3).map(GmshStrip::brief).collect(Collectors.joining("\n"));
            notice.show(errors, new Notice.Choice("Go to Error", this::goToError), mesh);
        } else {
            notice.show(
                    state.waiting.get().file().getFileName()
                            + " has not been meshed as it is now. Gmsh's scripts can run"
                            + " commands, so mesh only files that you trust.",
                    mesh);
        }
    }

    private static String brief(Problem problem) {
        Place place = problem.place();
        return new Place(String.valueOf(Path.of(place.file()).getFileName()), place.line()) + ": " + problem.message();
    }

    private void mesh() {
        if (job != null || source.isEmpty()) {
            return;
        }
        GmshSource wanted = source.get();
        Path file = wanted.file();
        Display display = parent.getDisplay();
        failure = Optional.empty();
        Job meshing = Job.create("Meshing " + file.getFileName() + " with Gmsh", monitor -> {
            monitor.beginTask("", IProgressMonitor.UNKNOWN);
            Stamps inputs = Stamps.of(Gmsh.inputs(file));
            try {
                Gmsh.ofUser().mesh(wanted, monitor);
            } catch (InputException e) {
                later(display, () -> failure = Optional.of(new Failure(wanted, e.problems(), inputs)));
            }
        });
        meshing.addJobChangeListener(IJobChangeListener.onDone(_ -> later(display, () -> {
            job = null;
            checks.submit(source);
            meshed.run();
        })));
        job = meshing;
        notice.show("Gmsh is meshing " + file.getFileName() + ".", new Notice.Choice("Cancel", this::cancel));
        meshing.schedule();
    }

    private void later(Display display, Runnable work) {
        Displays.later(display, () -> {
            if (!parent.isDisposed()) {
                work.run();
            }
        });
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    private void prefer() {
        PreferencesUtil.createPreferenceDialogOn(site.getShell(), GmshPreferences.ID, null, null)
                .open();
    }

    private void goToError() {
        failure.ifPresent(last -> {
            Place place = last.errors.getFirst().place();
            try {
                IEditorPart part = IDE.openEditor(
                        site.getPage(), Path.of(place.file()).toUri(), EditorsUI.DEFAULT_TEXT_EDITOR_ID, true);
                if (part instanceof ITextEditor text) {
                    IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
                    IRegion line = document.getLineInformation(
                            Math.clamp(place.line() - 1L, 0, document.getNumberOfLines() - 1));
                    text.selectAndReveal(line.getOffset(), line.getLength());
                }
            } catch (PartInitException | BadLocationException e) {
                notice.show(
                        "Cannot open " + place + ": " + e.getMessage(),
                        new Notice.Choice("Mesh with Gmsh", this::mesh));
            }
        });
    }
}
