package org.whitneypic.launch.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Dialogs;
import org.whitneypic.launch.ResultViews;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.sweep.SweepFolders;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.sweep.SweepFolder;

/** What a user can do with a run's folder. The questions are asked here, and the disk is touched in the background. */
public final class RunFolders {
    private RunFolders() {}

    /** Asks for a folder, and lists and chooses the run in it. */
    static void open(Shell shell) {
        var dialog = new DirectoryDialog(shell);
        dialog.setText("Open Run Folder");
        dialog.setFilterPath(Runs.shared()
                .chosen()
                .flatMap(Run::folder)
                .map(folder -> folder.resolveSibling("").toString())
                .orElse(System.getProperty("user.dir")));
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(RunFolders::open);
    }

    static void open(Path folder) {
        Job.create("Opening " + folder, monitor -> {
                    if (new SweepFolder(folder).exists()) {
                        SweepFolders.open(folder);
                        return;
                    }
                    List<Path> found = FolderSearch.meantBy(folder);
                    if (found.isEmpty()) {
                        Dialogs.tell("No Run Here", folder + " holds no run. Choose a folder that has a summary.json.");
                    }
                    Set<Run> opened = new HashSet<>();
                    List<String> failures = new ArrayList<>();
                    for (Path each : found) {
                        try {
                            opened.add(Runs.shared().discover(each));
                        } catch (InputException e) {
                            failures.add(String.valueOf(e.getMessage()));
                        }
                    }
                    Runs.shared().list().stream()
                            .filter(opened::contains)
                            .findFirst()
                            .ifPresent(newest -> {
                                Runs.shared().choose(newest);
                                Ui.onPage(ResultViews::bringForward);
                            });
                    failures.stream().findFirst().ifPresent(failure -> Dialogs.tell("Cannot Open the Run", failure));
                })
                .schedule();
    }

    static void openCase(IWorkbenchPage page, Run run) {
        Job.createSystem("Looking for the case of " + run.name(), monitor -> {
                    String name = run.origin().inputHashes().keySet().stream()
                            .findFirst()
                            .orElse(run.origin().caseName());
                    caseOf(run, name)
                            .ifPresentOrElse(
                                    file -> Ui.later(() -> CaseFiles.open(page, file, 0)),
                                    () -> Dialogs.tell(
                                            "Case Not Found",
                                            name + " is neither near " + run.name() + " nor in the workspace."
                                                    + " Open it with File > Open."));
                })
                .schedule();
    }

    /** The file that this workbench ran; else one of that name near the folder, or the case that the folder keeps. */
    private static Optional<Path> caseOf(Run run, String name) throws CoreException {
        Stream<Path> above = Stream.iterate(run.folder().orElse(null), Objects::nonNull, Path::getParent)
                .limit(3)
                .map(folder -> folder.resolve(name));
        Stream<Path> known = CaseFiles.inWorkspace().stream().filter(file -> file.endsWith(name));
        Stream<Path> kept = run.folder().flatMap(folder -> new StoredRun(folder).keptCase()).stream();
        return Stream.of(run.caseFile().stream(), above, kept, known)
                .flatMap(files -> files)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** In the Project Explorer if the folder is in the workspace, and else in the desktop's file manager. */
    public static void show(IWorkbenchPage page, Path folder) {
        Optional<IContainer> resource = Arrays.stream(
                        ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri()))
                .filter(IResource::exists)
                .findFirst();
        try {
            if (resource.isPresent()
                    && page.showView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                explorer.selectReveal(new StructuredSelection(resource.get()));
            } else if (!Program.launch(folder.toString())) {
                Dialogs.tell("No File Manager", "No file manager could be started. The results are in " + folder);
            }
        } catch (PartInitException e) {
            Ui.report(e);
        }
    }

    /** Asks, and then removes the files that the runs wrote. */
    static void delete(Shell shell, List<Run> runs) {
        String what = runs.size() == 1
                ? runs.getFirst()
                        .folder()
                        .map(Path::toString)
                        .orElse(runs.getFirst().name())
                : runs.size() + " runs";
        String question = "Delete the results of " + what
                + "?\n\nThis cannot be undone. Files that Whitney did not write are kept.";
        if (Dialogs.confirm(shell, "Delete Results", question, "&Delete")) {
            Job.create("Deleting results", monitor -> {
                        runs.stream().takeWhile(run -> !monitor.isCanceled()).forEach(RunFolders::delete);
                    })
                    .schedule();
        }
    }

    private static void delete(Run run) {
        try {
            if (run.folder().isPresent()) {
                new StoredRun(run.folder().get()).delete();
            }
            Runs.shared().forget(run);
        } catch (InputException e) {
            Dialogs.tell("Cannot Delete", String.valueOf(e.getMessage()));
        }
        run.folder().ifPresent(CaseFiles::refresh);
    }
}
