package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.meshing.MeshFiles;
import org.whitneypic.simulation.gmsh.GmshInstallation;
import org.whitneypic.ui.MeshCanvas;

/** A mesh file opens as a picture with its figures, and a script waits for the button. */
@InWorkbench
class MeshViewerTest {

    @TempDir
    Path folder;

    @Test
    void aMeshFileShowsItsFiguresAndGoesToItsWorstCell() throws Exception {
        Path file = folder.resolve("grid.msh");
        Mesh mesh = Grids.rectangle(40, 40, 1, 1, at -> new Vec3(at.x() * (at.x() + 1) / 2, at.y(), 0));
        GmshWriter.write(mesh, file);
        Composite content = Ui.contentOf(IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
        awaitWords(content, "3200 triangles");
        Widgets.find(content, Label.class, label -> label.getText().matches("Courant limit: [\\d.]+ ps"));
        MeshCanvas canvas = Widgets.find(content, MeshCanvas.class);
        Table worst = Widgets.all(content, Table.class).getLast();
        assertEquals(
                mesh.groups().size(),
                Widgets.all(content, Table.class).getFirst().getItemCount());

        Vec3 centre = MeshFiles.read(file)
                .mesh()
                .centroid(Integer.parseInt(worst.getItem(0).getText().substring("Cell ".length())));
        assertTrue(centre.x() < 0.013, "in the thinnest column");
        Widgets.select(worst.getItem(0));
        Ui.waitUntil("the picture is drawn", canvas::isSettled);
        assertEquals(canvas.getSize().x / 2.0, canvas.locate(centre).x, canvas.getSize().x / 8.0);
        assertTrue(canvas.locate(new Vec3(1, 1, 0)).x > canvas.getSize().x, "the far side is out of sight");

        Files.writeString(file, "$MeshFormat\n4.1 0 8\n");
        Ui.waitUntil("the refusal is shown", () -> canvas.message().startsWith("grid.msh"));
    }

    @Test
    void aCasesScriptIsRunByTheButtonAndNotByOpeningIt() throws Exception {
        assumeTrue(GmshInstallation.ofUser().onPath().isPresent(), "Gmsh is not installed");
        Path script = Files.writeString(folder.resolve("square.geo"), """
                Printf("ran") > "witness";
                SetFactory("OpenCASCADE");
                Rectangle(1) = {0, 0, 0, 2, 3};
                """);
        System.setProperty(
                GmshInstallation.FOLDER_PROPERTY, folder.resolve("gmsh").toString());
        try {
            OpenCase open = OpenCase.cyclotron(text -> text.replaceFirst(
                    "(?s)<mesh\\b(?:[^>]*/>|.*?</mesh>)",
                    Matcher.quoteReplacement("<mesh xsi:type=\"pic:MeshFile\" path=\"" + script + "\"/>")));
            open.awaitNotice("square.geo has not been meshed");
            assertFalse(Files.exists(folder.resolve("witness")));
            Widgets.click(Widgets.button(open.content(), "Mesh with Gmsh"));
            LoadedMesh made = Ui.waitFor(
                    "the mesh", () -> open.editor().session().review().mesh());
            assertEquals(6, made.mesh().measure(), 1e-12);
            assertTrue(Files.exists(folder.resolve("witness")));
        } finally {
            Ui.page().closeAllEditors(false);
            System.clearProperty(GmshInstallation.FOLDER_PROPERTY);
        }
    }

    @Test
    void thePreferencePageTakesOnlyAProgram() throws Exception {
        String program = ProcessHandle.current().info().command().orElseThrow();
        System.setProperty(GmshInstallation.FOLDER_PROPERTY, folder.toString());
        var dialog = PreferencesUtil.createPreferenceDialogOn(null, "org.whitneypic.editor.gmsh", null, null);
        try {
            dialog.setBlockOnOpen(false);
            dialog.open();
            var page = (PreferencePage) dialog.getSelectedPage();
            Text field = Widgets.find(page.getControl(), Text.class);
            Widgets.type(field, "nothing");
            assertFalse(page.isValid());
            Widgets.type(field, program);
            assertTrue(page.isValid() && page.performOk());
            assertEquals(program, GmshInstallation.ofUser().preferred());
        } finally {
            dialog.close();
            System.clearProperty(GmshInstallation.FOLDER_PROPERTY);
        }
    }

    private static void awaitWords(Composite content, String words) {
        Widgets.find(content, Label.class, label -> label.getText().contains(words));
    }
}
