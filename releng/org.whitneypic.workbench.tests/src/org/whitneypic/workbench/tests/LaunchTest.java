package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.workbench.Ids;

/** The ways to start a run, what stands in their way, and the control of runs that go on. */
@InWorkbench
class LaunchTest {
    @Test
    void theRunMenuHoldsNothingOfDebugging() {
        Menu menu = Widgets.item(Ui.window().getShell().getMenuBar(), "Run").getMenu();
        assertEquals(
                List.of(
                        "Run",
                        "Run Configurations…",
                        "Sweep…",
                        "Pause",
                        "Step",
                        "Resume",
                        "Stop",
                        "Open Run Folder…",
                        "Open Sweep Folder…"),
                Widgets.items(menu).stream()
                        .map(item -> Widgets.shown(item.getText()))
                        .toList());
        assertFalse(Widgets.item(menu, "Stop").isEnabled());
    }

    @Test
    void theKeyRunsTheEditorsCaseAndTheConsoleTellsOfIt() throws Exception {
        IFile file = Launching.cyclotron(50);
        Cases.open(file);
        Ui.page().hideView(Ui.page().findViewReference(Ids.FIELDS));
        ParameterizedCommand bound = PlatformUI.getWorkbench()
                .getService(IBindingService.class)
                .getPerfectMatch(KeySequence.getInstance("CTRL+F11"))
                .getParameterizedCommand();
        Launching.start(() -> Ui.window().getService(IHandlerService.class).executeCommand(bound, null));
        String log = Launching.console("Results are in");
        assertTrue(log.startsWith("$ whitney run " + file.getLocation() + "\n"), log);
        assertTrue(log.contains("Courant limit") && log.contains("Finished 50 steps"), log);
        assertTrue(Ui.page().isPartVisible(Ui.page().findView(Ids.FIELDS)));
        assertTrue(Ui.page().isPartVisible(Ui.page().findView(Ids.DIAGNOSTICS)));
        Ui.waitUntil(
                "the workspace has the results", file.getProject().getFile("cyclotron.run-1/vtk/fields.pvd")::exists);
    }

    @Test
    void runAsStartsTheSelectedFile() throws Exception {
        Launching.cyclotron(7);
        Tree explorer = Widgets.find(Ui.showView(IPageLayout.ID_PROJECT_EXPLORER), Tree.class);
        Widgets.select(Widgets.node(explorer, "cyclotron", "cyclotron.wpic"));
        Run run = Launching.start(() -> Widgets.click(Widgets.item(explorer.getMenu(), "Run As", "1 Whitney Case")));
        assertEquals(7, Launching.await(run, RunState.FINISHED).progress().step());
    }

    @Test
    void runAsStartsTheCaseInTheEditor() throws Exception {
        OpenCase open = OpenCase.of(Launching.cyclotron(8));
        open.show("XML");
        Run run = Launching.start(() -> Widgets.click(Widgets.item(open.xml().getMenu(), "Run As", "Whitney Case")));
        assertEquals(8, Launching.await(run, RunState.FINISHED).progress().step());
    }

    @Test
    void theEditorsButtonStartsTheRunThatIsChosenBesideIt() throws Exception {
        Composite editor = Ui.contentOf(Cases.open(Launching.cyclotron(7)));
        Widgets.select(Widgets.find(editor, Combo.class), "first-turns");
        Run run = Launching.start(() -> Widgets.click(Widgets.button(editor, "Run")));
        assertEquals("first-turns", run.origin().runName());
    }

    @Test
    void unsavedEditsAreOfferedForSavingAndLaterOnesDoNotReachTheRun() throws Exception {
        IEditorPart editor = Cases.open(Launching.cyclotron(Launching.ENDLESS));
        Text name = Widgets.labelled(Ui.contentOf(editor), Text.class, "Name");
        Widgets.type(name, "edited");
        Run run = Launching.start(
                () -> Ui.inDialog("Save", Launching::pressRun, dialog -> Widgets.click(dialog.getDefaultButton())));
        assertFalse(editor.isDirty());
        Widgets.type(name, "later");
        editor.doSave(null);
        Launching.control("End", run, RunState.STOPPED);
        assertEquals(
                "edited",
                new StoredRun(run.folder().orElseThrow()).summary().origin().caseName());
    }

    @Test
    void anErrorBlocksTheLaunchAndTheDialogLeadsToIt() throws Exception {
        IFile file = Cases.example("cyclotron", text -> text.replace("group=\"wall\"", "group=\"wal\""));
        Tree explorer = Widgets.find(Ui.showView(IPageLayout.ID_PROJECT_EXPLORER), Tree.class);
        Widgets.select(Widgets.node(explorer, "cyclotron", "cyclotron.wpic"));
        Ui.inDialog("Cannot Run", Launching::pressRun, dialog -> {
            assertTrue(
                    Launching.labels(dialog).matches("(?s).*cyclotron.wpic:\\d+: .*\"wal\".*wall.*"),
                    Launching.labels(dialog));
            Widgets.click(Widgets.button(dialog, "Go to Error"));
        });
        assertEquals(file, Cases.awaitEditor("cyclotron.wpic"));
        StyledText xml = Widgets.find(Ui.contentOf(Ui.page().getActiveEditor()), StyledText.class);
        assertTrue(xml.getLine(xml.getLineAtOffset(xml.getCaretOffset())).contains("\"wal\""));
        assertEquals(List.of(), Runs.shared().list());
        assertFalse(Files.exists(file.getLocation().toPath().resolveSibling("cyclotron.run-1")));
    }

    @Test
    void theTabRefusesBadValuesAndPassesGoodOnesToTheRun() throws Exception {
        IFile file = Launching.cyclotron(Launching.ENDLESS);
        Cases.open(file);
        Run run = Launching.start(() -> Launching.configure(dialog -> {
            Widgets.select(Widgets.labelled(dialog, Combo.class, "Run:"), "first-turns");
            Widgets.type(Widgets.labelled(dialog, Text.class, "Steps:"), "1.5");
            Launching.awaitRefusal(dialog, "not a whole number");
            Widgets.type(Widgets.labelled(dialog, Text.class, "Steps:"), "2e1");
            Widgets.type(Widgets.labelled(dialog, Text.class, "Threads:"), "1");
            Widgets.type(Widgets.labelled(dialog, Text.class, "Folder:"), "Bob's results");
            Text cell = Launching.cellOf(dialog, 1);
            Widgets.type(cell, "c / ");
            Launching.awaitRefusal(dialog, "Variable \"speed\"");
            Widgets.type(cell, "c / 4");
            Widgets.click(dialog.getDefaultButton());
        }));
        Launching.await(run, RunState.FINISHED);
        Path folder = file.getLocation().toPath().resolveSibling("Bob's results");
        assertEquals(folder, run.folder().orElseThrow());
        assertEquals(Map.of("speed", "c / 4"), run.origin().overrides());
        assertTrue(Launching.console("Finished 20 steps")
                .contains(" --run first-turns --steps 20 --threads 1 --set 'speed=c / 4' --out '" + folder.getParent()
                        + "/Bob'\\''s results'\n"));

        Ui.inDialog(
                "Cannot Run",
                Launching::pressRun,
                dialog -> assertTrue(Launching.labels(dialog).contains("earlier run")));
        Run again = Launching.start(() -> Launching.configure(dialog -> {
            Launching.awaitRefusal(dialog, "earlier run");
            Widgets.click(Widgets.button(dialog, "Overwrite"));
            Widgets.click(dialog.getDefaultButton());
        }));
        assertEquals(run.folder(), again.folder());
        Ui.waitUntil("the new run replaces the old", () -> Runs.shared().list().equals(List.of(again)));
    }

    @Test
    void theControlsActOnTheChosenRunAlone() throws Exception {
        Cases.open(Launching.cyclotron(Launching.ENDLESS));
        Run first = Launching.start(Launching::pressRun);
        Composite progress = Ui.showView(IPageLayout.ID_PROGRESS_VIEW);
        Widgets.find(progress, Link.class, link -> link.getText().matches(".*step \\d+ of \\d+, [\\d:]+ left.*"));
        Launching.control("Pause", first, RunState.PAUSED);
        Run second = Launching.start(Launching::pressRun);
        long held = first.progress().step();
        Ui.waitUntil("the second run goes on", () -> second.progress().step() > 0);
        Launching.control("End", second, RunState.STOPPED);

        Widgets.select(Launching.row("run-1", "Paused", "step " + held));
        Launching.control("Advance", first, RunState.PAUSED);
        Launching.row("run-1", "Paused", "step " + (held + 1));
        Ui.pause(Duration.ofMillis(300));
        assertEquals(held + 1, first.progress().step());
        Launching.control("Let", first, RunState.RUNNING);
        Ui.waitUntil("the first run goes on", () -> first.progress().step() > held + 1);
        Launching.control("End", first, RunState.STOPPED);
        Launching.console("Stopped after " + first.progress().step() + " of");
        Ui.waitUntil(
                "there is nothing to stop",
                () -> !Launching.tool("End the chosen").isEnabled());
    }

    @Test
    void closingTheWorkbenchAsksFirstAndCancelKeepsTheRun() throws Exception {
        IFile file = Launching.cyclotron(Launching.ENDLESS);
        IFile renamed = file.getProject().getFile("R&D.wpic");
        file.move(renamed.getFullPath(), true, null);
        Cases.open(renamed);
        Run run = Launching.start(Launching::pressRun);
        Ui.inDialog("Exit Whitney", () -> assertFalse(PlatformUI.getWorkbench().close()), dialog -> {
            assertTrue(Launching.labels(dialog).contains("R&&D.run-1 has not finished"));
            Widgets.click(Widgets.button(dialog, "Cancel"));
        });
        assertEquals(RunState.RUNNING, run.state());
    }
}
