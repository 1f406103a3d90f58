package org.whitneypic.launch.view;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Remembered;
import org.whitneypic.runs.Runs;

/**
 * Keeps the list of runs in step with the disk: those near the workspace's cases, and those that were listed when the
 * workbench last closed. It looks again and again, because the network file systems of clusters report no changes,
 * but it rests fifty times as long as it looks.
 */
final class RunFinder extends Job {
    private static final long SHORTEST_REST_MILLIS = 1000;
    private static final long LONGEST_REST_MILLIS = 30_000;
    private static final int REST_PER_WORK = 50;

    /** A folder is read again only when it has changed, as it does whenever its summary is written. */
    private final Map<Path, FileTime> seen = new HashMap<>();

    private boolean first = true;
    private volatile boolean ended;

    RunFinder() {
        super("Looking for runs");
        setSystem(true);
        setPriority(DECORATE);
    }

    void end() {
        ended = true;
        cancel();
    }

    @Override
    public boolean shouldRun() {
        return !ended;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        try {
            Set<Path> folders = folders();
            seen.keySet().retainAll(folders);
            folders.stream().takeWhile(folder -> !monitor.isCanceled()).forEach(this::read);
        } catch (CoreException e) {
            return e.getStatus();
        }
        if (monitor.isCanceled()) {
            return Status.CANCEL_STATUS;
        }
        Runs.shared().forgetMissing();
        Remembered.RUN_FOLDERS.keep(
                listed().stream().map(folder -> folder.toUri().toString()));
        long millis = first ? 0 : (System.nanoTime() - start) / 1_000_000;
        first = false;
        schedule(Math.clamp(REST_PER_WORK * millis, SHORTEST_REST_MILLIS, LONGEST_REST_MILLIS));
        return Status.OK_STATUS;
    }

    private Set<Path> folders() throws CoreException {
        Set<Path> folders = new LinkedHashSet<>(listed());
        if (first) {
            Remembered.RUN_FOLDERS.entries().forEach(line -> folders.add(Path.of(URI.create(line))));
        }
        CaseFiles.inWorkspace().stream()
                .map(file -> file.resolveSibling(""))
                .distinct()
                .forEach(home -> folders.addAll(FolderSearch.runsIn(home)));
        return folders;
    }

    private static List<Path> listed() {
        return Runs.shared().list().stream()
                .flatMap(run -> run.folder().stream())
                .toList();
    }

    private void read(Path folder) {
        try {
            FileTime changed = Files.getLastModifiedTime(folder);
            if (!changed.equals(seen.put(folder, changed))) {
                Runs.shared().discover(folder);
                CaseFiles.refresh(folder);
            }
        } catch (IOException gone) {
            CaseFiles.refresh(folder);
        } catch (InputException unreadable) {
            // It may be another program's summary.json, or one that is still being copied here.
            seen.remove(folder);
        }
    }
}
