package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.SimulationJob;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** The Runs view, on runs that were made as the command makes them, behind the workbench's back. */
@InWorkbench
class RunsViewTest {
    @Test
    void aRunBesideACaseAppearsIsFollowedAndGoesWithItsFolder() throws Exception {
        IFile file = Launching.cyclotron(Launching.ENDLESS);
        awaitHint();
        Path folder = beside(file, "sweep/strong");
        SimulationJob job = runElsewhere(file, folder);
        try {
            TableItem row = Launching.row("strong", "Running", "cyclotron (paper)");
            Widgets.select(row);
            assertEquals(Optional.of(folder), Runs.shared().chosen().flatMap(Run::folder));
            assertFalse(Widgets.item(row.getParent().getMenu(), "Delete").isEnabled());
        } finally {
            job.cancel();
            job.join();
        }
        Launching.row("strong", "Stopped");
        Ui.waitUntil("the workspace has the folder", file.getProject().getFolder("sweep/strong")::exists);
        Files.move(folder, beside(file, ".trash"));
        awaitHint();
    }

    @Test
    void theContextMenuLeadsToTheCaseAndTheFolder() throws Exception {
        IFile file = Launching.cyclotron(5);
        runElsewhere(file, beside(file, "first")).join();
        Launching.choose(Launching.row("first", "Finished, 5 steps"), "Copy Path");
        var clipboard = new Clipboard(Display.getCurrent());
        assertEquals(beside(file, "first").toString(), clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
        Ui.waitUntil("the workspace has the folder", file.getProject().getFolder("first")::exists);
        Launching.choose(Launching.row("first"), "Show Folder");
        assertEquals(
                file.getProject().getFolder("first"),
                ((IStructuredSelection) Ui.page().getSelection(IPageLayout.ID_PROJECT_EXPLORER)).getFirstElement());
        Launching.choose(Launching.row("first"), "Open Case");
        assertEquals(file, Cases.awaitEditor("cyclotron.wpic"));
    }

    @Test
    void aStoppedRunIsResumedAndGivenAnotherEnd() throws Exception {
        IFile file = Launching.cyclotron(Launching.ENDLESS);
        SimulationJob job = runElsewhere(file, beside(file, "long"));
        Launching.row("long", "Running");
        job.cancel();
        job.join();
        Launching.choose(Launching.row("long", "Stopped"), "Resume from Checkpoint");
        Launching.row("long", "Running");
        Runs.shared().chosen().flatMap(Run::controls).orElseThrow().stop();
        TableItem row = Launching.row("long", "Stopped");
        long steps = Runs.shared().chosen().orElseThrow().progress().step() + 10;
        Ui.inDialog("Extend Run", () -> Launching.choose(row, "Extend"), dialog -> {
            Widgets.find(dialog, Text.class, Text::getEditable).setText(Long.toString(steps));
            Widgets.click(dialog.getDefaultButton());
        });
        Launching.row("long", "Finished");
        assertEquals(steps, Runs.shared().chosen().orElseThrow().progress().step());
        assertEquals(1, Runs.shared().list().size());
    }

    @Test
    void deletingAsksFirstAndKeepsTheUsersFiles() throws Exception {
        IFile file = Launching.cyclotron(5);
        Path folder = beside(file, "first");
        runElsewhere(file, folder).join();
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        delete("Cancel");
        assertTrue(Files.exists(folder.resolve("summary.json")));
        delete("Delete");
        awaitHint();
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(notes), left.toList());
        }
    }

    @Test
    void aRunFromAnywhereCanBeOpenedAndTakenOffTheList(@TempDir Path elsewhere) throws Exception {
        IFile file = Launching.cyclotron(5);
        Ui.inDialog("No Run Here", () -> openFolder(elsewhere), dialog -> Widgets.click(dialog.getDefaultButton()));
        Path folder = elsewhere.resolve("far");
        runElsewhere(file, folder).join();
        openFolder(folder);
        TableItem row = Launching.row("far", "Finished");
        Ui.waitUntil("it is selected", () -> row.getParent().getSelectionCount() == 1);
        Path settings = Platform.getStateLocation(Platform.getBundle(Platform.PI_RUNTIME))
                .toPath()
                .resolve(".settings/org.whitneypic.launch.prefs");
        Ui.waitUntil(
                "it would outlast a signal",
                () -> Files.exists(settings) && Files.readString(settings).contains(elsewhere.getFileName() + "/far"));
        Launching.choose(row, "Remove from List");
        awaitHint();
        assertTrue(Files.exists(folder.resolve("summary.json")));
    }

    private static void delete(String button) throws Exception {
        TableItem row = Launching.row("first", "Finished");
        Ui.inDialog(
                "Delete Results",
                () -> Launching.choose(row, "Delete"),
                dialog -> Widgets.click(Widgets.button(dialog, button)));
    }

    /** The desktop's own folder dialog cannot be driven from here, so the command is given the folder. */
    private static void openFolder(Path folder) throws Exception {
        ParameterizedCommand command = ParameterizedCommand.generateCommand(
                Ui.window().getService(ICommandService.class).getCommand("org.whitneypic.launch.openFolder"),
                Map.of("org.whitneypic.launch.folder", folder.toString()));
        Ui.window().getService(IHandlerService.class).executeCommand(command, null);
    }

    private static void awaitHint() throws Exception {
        Widgets.find(Launching.view(), Link.class, hint -> hint.getText().startsWith("No runs yet"));
    }

    private static Path beside(IFile file, String name) {
        return file.getLocation().toPath().resolveSibling(name);
    }

    private static SimulationJob runElsewhere(IFile file, Path folder) throws Exception {
        var job = new SimulationJob(
                new Planner(SourceCatalog.installed())
                        .prepare(
                                CaseFile.load(file.getLocation().toPath()),
                                RunOptions.DEFAULT,
                                new NullProgressMonitor()),
                new Destination.At(folder, false),
                new RunListener() {});
        job.schedule();
        return job;
    }
}
