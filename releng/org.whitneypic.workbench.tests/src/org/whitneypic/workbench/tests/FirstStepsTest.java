package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.Runs;
import org.whitneypic.workbench.Ids;
import org.whitneypic.workbench.Library;
import org.whitneypic.workbench.files.Opener;
import org.whitneypic.workbench.files.WorkspaceFiles;
import org.whitneypic.workbench.start.Example;

/** From nothing to an open case, and on to its picture. */
@InWorkbench
class FirstStepsTest {
    @TempDir
    Path folder;

    private static void assertRunsAndShows() {
        Run run = Ui.waitFor("a run", Runs.shared()::chosen);
        Ui.waitUntil("steps", () -> run.progress().step() > 0);
        for (String id : List.of(Ids.FIELDS, Ids.DIAGNOSTICS)) {
            Ui.waitUntil(
                    id + " is in sight", () -> Ui.page().isPartVisible(Ui.page().findView(id)));
        }
    }

    @Test
    void oneClickOnTheExamplesPageRunsAnExample() throws Exception {
        Widgets.menu("Help", "Whitney Examples");
        Composite page = Ui.contentOf(Ui.page().getActiveEditor());
        for (Example example : Example.in(Library.examples())) {
            assertTrue(example.expectation().startsWith("Expect"), example.name() + " says what to expect");
            Widgets.button(page, "Open your copy of " + example.title());
        }
        var rightClick = new Event();
        rightClick.button = 3;
        Widgets.send(Widgets.find(page, Label.class, label -> label.getImage() != null), SWT.MouseUp, rightClick);
        Widgets.click(Widgets.button(page, "Open and run your copy of Plasma ball"));
        assertRunsAndShows();
        assertEquals(1, ResourcesPlugin.getWorkspace().getRoot().getProjects().length, "a right click copies nothing");
    }

    @Test
    void aSecondCopyOfAnExampleLeavesTheFirstAlone() throws Exception {
        IFile first = Cases.example("plasma-ball", text -> text + "<!-- mine -->");
        Cases.newExample("Plasma ball");
        IFile second = Cases.awaitEditor("plasma-ball-2.wpic");
        assertEquals(Files.readString(Library.examples().resolve("plasma-ball.wpic")), second.readString());
        assertTrue(second.getProject().getFile("meshes/ball.msh").exists());
        assertTrue(first.readString().endsWith("<!-- mine -->"));
    }

    @Test
    void aCopyHasTheTablesOfItsFields(@TempDir Path elsewhere) throws Exception {
        Files.writeString(folder.resolve("coil.csv"), "x,y,bz");
        Files.writeString(folder.resolve("lens.wpic"), """
                <pic:Case xmlns:pic="urn:whitney:case:1"><appliedTable path="coil.csv"/></pic:Case>""");
        Example.in(folder).getFirst().copyTo(elsewhere.resolve("mine.wpic"));
        assertEquals("x,y,bz", Files.readString(elsewhere.resolve("coil.csv")));
    }

    @Test
    void aNewCaseRunsAtOnce() throws Exception {
        Ui.inDialog("New Case", () -> Widgets.menu("File", "New Case"), dialog -> {
            Text name = Widgets.labelled(dialog, Text.class, "Name");
            Widgets.type(name, "a/b");
            assertFalse(Widgets.button(dialog, "Finish").isEnabled());
            Widgets.type(name, "Kammer ö");
            Widgets.type(Widgets.labelled(dialog, Text.class, "Width"), "0,02");
            Widgets.click(Widgets.button(dialog, "Finish"));
        });
        Cases.awaitEditor("Kammer ö.wpic");
        Ui.execute("org.whitneypic.launch.run");
        assertRunsAndShows();
    }

    @Test
    void aBadMeshLeavesNothingBehindAndAGoodOneRuns() throws Exception {
        Path notes = Files.writeString(folder.resolve("notes.msh"), "no mesh");
        Ui.inDialog("New Case", () -> Widgets.menu("File", "New Case"), dialog -> {
            Widgets.click(Widgets.button(dialog, "On a copy"));
            Widgets.type(Widgets.labelled(dialog, Text.class, "Create in"), folder.toString());
            Text mesh = Widgets.labelled(dialog, Text.class, "Mesh file");
            Widgets.type(mesh, notes.toString());
            Widgets.click(Widgets.button(dialog, "Finish"));
            Widgets.find(dialog, Text.class, text -> text.getText().contains("Cannot create the case"));
            assertFalse(Files.exists(folder.resolve("my-case")));
            Widgets.type(mesh, Library.examples().resolve("meshes/square.msh").toString());
            Widgets.click(Widgets.button(dialog, "Finish"));
        });
        assertTrue(Cases.awaitEditor("my-case.wpic").getLocation().toPath().startsWith(folder));
        Ui.execute("org.whitneypic.launch.run");
        assertRunsAndShows();
    }

    @Test
    void casesOfOneNameOpenFromAnywhereAndNothingIsWrittenBesideThem() throws Exception {
        List<Path> cases = new ArrayList<>();
        for (String place : List.of("a/gun #1", "b/gun #1")) {
            Path file = Files.createDirectories(folder.resolve(place)).resolve("gun.wpic");
            Example.in(Library.examples()).getFirst().copyTo(file);
            cases.add(file.toRealPath());
        }
        List<Path> before = everything();
        Opener.open(List.of(cases.get(0), cases.get(0), cases.get(1)));
        Ui.waitUntil(
                "the second case",
                () -> Cases.awaitEditor("gun.wpic").getLocation().toPath().equals(cases.get(1)));
        assertEquals(2, Ui.page().getEditorReferences().length);
        assertEquals(before, everything());
        IFile link = Cases.awaitEditor("gun.wpic");
        Ui.page().closeAllEditors(false);
        Files.delete(cases.get(1));
        WorkspaceFiles.dropDeadLinks();
        assertFalse(link.getParent().exists());
        assertTrue(WorkspaceFiles.of(cases.get(0)).exists());
    }

    private List<Path> everything() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void inANarrowWindowEveryRunBringsUpResultsAndLeavesDesignAsItWas() throws Exception {
        Shell shell = Ui.window().getShell();
        Point size = shell.getSize();
        try {
            shell.setMaximized(false);
            shell.setSize(1280, 800);
            Ui.waitUntil("a narrow window", () -> shell.getSize().x == 1280);
            Ui.page().resetPerspective();
            IFile file = Cases.example("plasma-ball", text -> text.replaceFirst("steps=\"\\d+\"", "steps=\"10\""));
            Cases.open(file);
            for (int run = 0; run < 2; run++) {
                Ui.execute("org.whitneypic.launch.run");
                Ui.waitUntil("Results", () -> Ui.page().getPerspective().getId().equals(Ids.RESULTS));
                assertRunsAndShows();
                Cases.open(file);
                Ui.waitUntil("Design", () -> Ui.page().getPerspective().getId().equals(Ids.DESIGN));
                assertTrue(Ui.page().isPartVisible(Ui.page().findView(IPageLayout.ID_PROBLEM_VIEW)));
            }
        } finally {
            shell.setSize(size);
        }
    }

    @Test
    void openingACaseLeadsFromResultsBackToDesign() throws Exception {
        IFile file = Cases.example("plasma-ball");
        IEditorPart editor = Cases.open(file);
        PlatformUI.getWorkbench().showPerspective(Ids.RESULTS, Ui.window());
        Ui.settle();
        assertEquals(Ids.RESULTS, Ui.page().getPerspective().getId());
        assertFalse(Ui.page().isEditorAreaVisible());
        Cases.open(file);
        Ui.waitUntil("Design", () -> Ui.page().getPerspective().getId().equals(Ids.DESIGN));
        assertTrue(Ui.page().isPartVisible(editor));
    }
}
