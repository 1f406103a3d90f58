package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;
import org.whitneypic.workbench.Ids;

/** Starts and controls runs through the toolbar, and finds them in the Runs view. */
final class Launching {
    static final long ENDLESS = 1_000_000_000_000L;

    private Launching() {}

    /** The cyclotron, whose first run makes this many steps and stores only the last. */
    static IFile cyclotron(long steps) throws Exception {
        return Cases.example(
                "cyclotron",
                text -> text.replace("steps=\"1000000\"", "steps=\"" + steps + "\"")
                        .replaceAll("diagnosticsEvery=\"100\" snapshotEvery=\"\\d+\"", "diagnosticsEvery=\"10000\""));
    }

    /** Does something that launches, and waits until the new run is chosen and has its folder. */
    static Run start(Executable gesture) {
        List<Run> before = Runs.shared().list();
        Assertions.assertDoesNotThrow(gesture);
        return Ui.waitFor(
                "a new run",
                () -> Runs.shared()
                        .chosen()
                        .filter(run -> !before.contains(run) && run.folder().isPresent()));
    }

    /** Presses Run in the main toolbar. */
    static void pressRun() {
        Widgets.click(tool("Run the selected"));
    }

    static ToolItem tool(String words) {
        return Widgets.tool(Ui.window().getShell(), words);
    }

    /** Presses Pause, Advance, Let (resume) or End in the main toolbar, and waits for the state that follows. */
    static void control(String verb, Run run, RunState expected) {
        Widgets.click(tool(verb + " the chosen run"));
        await(run, expected);
    }

    static Run await(Run run, RunState state) {
        Ui.waitUntil(run + " is " + state, () -> run.state() == state);
        return run;
    }

    static Composite view() throws PartInitException {
        return Ui.showView(Ids.RUNS);
    }

    /** The row of the Runs view that holds all of these words. */
    static TableItem row(String... words) throws PartInitException {
        Table table = Widgets.find(view(), Table.class);
        return Ui.waitFor(
                "the row " + List.of(words),
                () -> Arrays.stream(table.getItems())
                        .filter(item -> Arrays.stream(words).allMatch(item.getText()::contains))
                        .findFirst());
    }

    /** Selects a row, and chooses from its context menu. */
    static void choose(TableItem row, String label) {
        Widgets.select(row);
        Widgets.click(Widgets.item(row.getParent().getMenu(), label));
    }

    /** Opens the cell of a variable in a launch tab. */
    static Text cellOf(Shell dialog, int variable) {
        Table variables = Widgets.labelled(dialog, Table.class, "Variables");
        Ui.waitUntil("the variables are listed", () -> variables.getItemCount() > variable);
        enter(variables.getItem(variable));
        return Widgets.find(variables, Text.class);
    }

    /** Selects a row, and presses Enter. */
    static void enter(TableItem row) {
        Widgets.select(row);
        var enter = new Event();
        enter.item = row;
        Widgets.send(row.getParent(), SWT.DefaultSelection, enter);
    }

    static void configure(Ui.Answer answer) {
        Ui.inDialog("Run Configurations", () -> Widgets.menu("Run", "Run Configurations"), answer);
    }

    static void awaitRefusal(Shell dialog, String words) {
        Widgets.find(dialog, Text.class, message -> message.getText().contains(words));
        assertFalse(dialog.getDefaultButton().isEnabled());
    }

    /** The text of the console on top, once it holds these words. */
    static String console(String words) throws CoreException {
        Composite view = Ui.showView(IConsoleConstants.ID_CONSOLE_VIEW);
        return Widgets.find(view, StyledText.class, text -> text.getText().contains(words))
                .getText();
    }

    static String labels(Composite root) {
        return Widgets.all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }
}
