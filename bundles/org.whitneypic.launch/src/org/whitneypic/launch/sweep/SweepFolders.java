package org.whitneypic.launch.sweep;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.launch.Dialogs;
import org.whitneypic.launch.ResultViews;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.config.Wording;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Runs;
import org.whitneypic.sweep.Row;
import org.whitneypic.sweep.SweepFolder;
import org.whitneypic.sweep.SweepTask;

/** What a user can do with a sweep's folder. The disk is touched in the background. */
public final class SweepFolders {
    private SweepFolders() {}

    /** Asks for a folder, and shows the sweep in it. */
    static void open(Shell shell) {
        var dialog = new DirectoryDialog(shell);
        dialog.setText("Open Sweep Folder");
        dialog.setFilterPath(
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(SweepFolders::open);
    }

    /** Collects the sweep in a folder, and shows it. One that is going in this workbench is just shown. */
    public static void open(Path path) {
        var folder = new SweepFolder(path.toAbsolutePath().normalize());
        Optional<SweepSession> going = SweepSession.on(folder).filter(SweepSession::isGoing);
        if (going.isPresent()) {
            Ui.onPage(page -> SweepView.show(page, going.get()));
            return;
        }
        inBackground("Cannot Collect", () -> {
            if (!folder.exists()) {
                throw new InputException(
                        Place.of(path),
                        "this folder holds no sweep. Choose one that a sweep has written, such as diode.sweep.");
            }
            SweepSession.start(
                    folder.read(),
                    folder,
                    new SweepTask.Collect(),
                    problems -> Dialogs.tell("Cannot Collect", Wording.errors(problems)));
        });
    }

    /** Runs the points that are not finished on this machine. */
    static void goOn(SweepSession session) {
        SweepTask task = session.task() instanceof SweepTask.Run run
                ? new SweepTask.Run(run.jobs(), run.threads(), false)
                : new SweepTask.Run(OptionalInt.empty(), OptionalInt.empty(), false);
        inBackground(
                "Cannot Run",
                () -> SweepSession.start(
                        session.sweep(),
                        session.folder(),
                        task,
                        problems -> Dialogs.tell("Cannot Run", Wording.errors(problems))));
    }

    /** Chooses a point's run, and brings the views that show it forward. */
    static void openRun(SweepSession session, Row row) {
        Path folder = session.folder().of(row.point());
        inBackground("No Run to Show", () -> {
            if (!new StoredRun(folder).exists()) {
                throw new InputException(
                        new Place("Point " + row.point().number(), 0),
                        row.message().isEmpty() ? "it has not begun." : "it could not begin. " + row.message());
            }
            Runs.shared().choose(Runs.shared().discover(folder));
            Ui.onPage(ResultViews::bringForward);
        });
    }

    /** In the text editor, whatever the desktop would do with a script. */
    static void openScript(IWorkbenchPage page, SweepFolder folder) {
        try {
            IDE.openEditor(page, folder.script().toUri(), "org.eclipse.ui.DefaultTextEditor", true);
        } catch (PartInitException e) {
            Ui.report(e);
        }
    }

    /** Something that may be refused. */
    @FunctionalInterface
    private interface Work {
        void run() throws InputException;
    }

    private static void inBackground(String titleOfRefusal, Work work) {
        Job.createSystem("Reading a sweep", monitor -> {
                    try {
                        work.run();
                    } catch (InputException e) {
                        Dialogs.tell(titleOfRefusal, Wording.errors(e.problems()));
                    }
                })
                .schedule();
    }
}
