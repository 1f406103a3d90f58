package org.whitneypic.editor.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseText;

/** Keeps the markers of cases true after their editors have closed, by reviewing them when their files change. */
public final class ClosedCases {

    private static final long PAUSE_MILLIS = 1500;
    private static final ClosedCases SHARED = new ClosedCases();

    private final Map<IFile, Seen> cases = new ConcurrentHashMap<>();
    private final Job job = Job.createSystem("Checking closed cases", this::check);

    private ClosedCases() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this::follow, IResourceChangeEvent.POST_CHANGE);
    }

    /** Takes over a file's markers, and first reviews what is stored. */
    public static void watch(IFile file) {
        SHARED.cases.put(file, new Seen(Stamps.UNKNOWN, Stamps.NONE));
        SHARED.job.wakeUp();
        SHARED.job.schedule();
    }

    /** Leaves a file's markers to an editor. */
    public static void release(IFile file) {
        SHARED.cases.remove(file);
    }

    private void follow(IResourceChangeEvent change) {
        for (IFile file : cases.keySet()) {
            if (Moves.hasLeft(file, change)) {
                release(file);
                Moves.destination(file, change).ifPresent(ClosedCases::watch);
            }
        }
    }

    private void check(IProgressMonitor monitor) {
        cases.forEach((file, seen) -> {
            if (!PlatformUI.getWorkbench().isClosing() && (seen.own.areStale() || seen.inputs.areStale())) {
                review(file, monitor);
            }
        });
        if (!cases.isEmpty() && !PlatformUI.getWorkbench().isClosing()) {
            job.schedule(PAUSE_MILLIS);
        }
    }

    private void review(IFile file, IProgressMonitor monitor) {
        IPath location = file.getLocation();
        if (location == null || !file.exists()) {
            release(file);
            return;
        }
        Path path = location.toPath();
        Stamps own = Stamps.of(List.of(path));
        Verdict verdict = stored(path, monitor);
        cases.computeIfPresent(file, (_, _) -> {
            Markers.show(file, verdict.remarks());
            return new Seen(own, verdict.inputs());
        });
    }

    private static Verdict stored(Path path, IProgressMonitor monitor) {
        try {
            return new Reviewer().review(CaseText.read(path).text(), path, Optional.empty(), monitor);
        } catch (InputException e) {
            return Verdict.refusal(e);
        }
    }

    private record Seen(Stamps own, Stamps inputs) {}
}
