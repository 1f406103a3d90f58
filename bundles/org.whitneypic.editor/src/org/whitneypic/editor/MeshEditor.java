package org.whitneypic.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.mesh.MeshView;
import org.whitneypic.editor.review.Stamps;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.simulation.gmsh.Gmsh;
import org.whitneypic.simulation.gmsh.GmshSource;
import org.whitneypic.simulation.gmsh.MeshInput;
import org.whitneypic.ui.Latest;

/** Shows a mesh file, and shows it again when it changes. It edits nothing. */
public final class MeshEditor extends EditorPart {

    private static final int WATCH_MILLIS = 700;

    private Path file = Path.of("");
    private @Nullable MeshView view;
    private Stamps inputs = Stamps.NONE;

    /** What came of reading the file. */
    private record Reading(Stamps inputs, Optional<MeshView.Content> content, List<Problem> problems) {}

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        file = CaseStorage.pathOf(input);
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        var frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        var gmsh = new GmshStrip(frame, getSite(), () -> inputs = Stamps.UNKNOWN);
        var warnings = new Notice(frame);
        var shown = new MeshView(frame, Place.of(file));
        view = shown;
        var readings = new Latest<>(frame, "Reading the mesh", MeshEditor::read, reading -> {
            inputs = reading.inputs;
            gmsh.offer(GmshSource.of(file));
            String problems = reading.problems.stream()
                    .map(problem -> problem.toString().replace(file.toString(), getPartName()))
                    .collect(Collectors.joining("\n"));
            reading.content.ifPresentOrElse(shown::show, () -> shown.showMessage(problems));
            if (reading.content.isPresent() && !problems.isEmpty()) {
                warnings.show(problems);
            } else {
                warnings.hide();
            }
        });
        shown.showMessage("Reading " + getPartName() + "…");
        readings.submit(file);
        watch(frame, new Latest<>(frame, "Watching the mesh file", Stamps::areStale, stale -> {
            if (stale && readings.isIdle()) {
                inputs = Stamps.NONE;
                readings.submit(file);
            }
        }));
    }

    private void watch(Control frame, Latest<Stamps, Boolean> watcher) {
        if (!frame.isDisposed()) {
            watcher.submit(inputs);
            frame.getDisplay().timerExec(WATCH_MILLIS, () -> watch(frame, watcher));
        }
    }

    private static Reading read(Path path) {
        Stamps stamps = Stamps.of(Gmsh.watched(path));
        try {
            LoadedMesh loaded = MeshInput.of(path).read();
            if (!Gmsh.meshes(path) && !loaded.companions().isEmpty()) {
                stamps = Stamps.of(Stream.concat(Stream.of(path), loaded.companions().stream())
                        .toList());
            }
            return new Reading(stamps, Optional.of(MeshView.Content.of(loaded.mesh())), loaded.warnings());
        } catch (InputException e) {
            return new Reading(stamps, Optional.empty(), e.problems());
        } catch (OutOfMemoryError e) {
            String message = "it does not fit in memory. Close other editors, or make a coarser mesh.";
            return new Reading(stamps, Optional.empty(), List.of(Problem.error(Place.of(path), message)));
        }
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(view).setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
