package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.results.RunSummary;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.ui.MeshCanvas;
import org.whitneypic.workbench.Ids;
import org.whitneypic.workbench.Library;

/** Whitney in an Eclipse IDE into which the p2 director has installed it from the update site. */
@InWorkbench
class PlainEclipseTest {
    private static final String VECTOR_OPTION = "--add-modules=jdk.incubator.vector";
    private static final Path ECLIPSE =
            new File(Platform.getInstallLocation().getURL().getPath()).toPath();

    /** SWTChart keeps the fonts of its first chart for good, which is no leak of the test that shows it. */
    @BeforeAll
    static void fillTheChartsFontCache() {
        new Chart(Ui.window().getShell(), SWT.NONE).dispose();
    }

    @Test
    void theSiteBringsAllThatItsBundlesNeedAndNothingOfTheProduct() {
        assertNull(Platform.getBundle("org.whitneypic.application"));
        assertNull(Platform.getBundle("org.whitneypic.launcher"));
        Bundle[] all =
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles();
        assertEquals(
                List.of(),
                Arrays.stream(all)
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .toList());
        for (String name : List.of("whitney", "README.md", "docs", "examples")) {
            assertFalse(Files.exists(ECLIPSE.resolve(name)), name);
        }
    }

    @Test
    void anExampleIsEditedAndRunOnTheScalarKernelWhichIsToldOnce() throws Exception {
        PlatformUI.getWorkbench().showPerspective("org.eclipse.ui.resourcePerspective", Ui.window());
        IPerspectiveDescriptor eclipsesOwn = Ui.page().getPerspective();
        PerspectivesTest.awaitCommands(false);
        Widgets.menu("Help", "Whitney Examples");
        Widgets.click(Widgets.button(Ui.contentOf(Ui.page().getActiveEditor()), "Open your copy of Cyclotron"));
        OpenCase open = OpenCase.of(Cases.awaitEditor("cyclotron.wpic"));
        Widgets.select(Widgets.node(open.tree(), "Runs", "paper"));
        Text steps = Widgets.labelled(open.content(), Text.class, "Steps");
        Widgets.type(steps, "many");
        OpenCase.awaitMarker(open.file(), "many");
        Widgets.type(steps, "321");
        OpenCase.awaitNoMarker(open.file());
        Widgets.menu("File", "Save");
        Ui.waitUntil("the case is saved", () -> open.stored().contains("steps=\"321\""));

        RunSummary summary = run(open);
        assertEquals(321, summary.outcome().steps());
        assertEquals(KernelKind.SCALAR, summary.setup().kernel());
        Ui.waitFor("a picture", Widgets.find(Ui.showView(Ids.FIELDS), MeshCanvas.class)::capture);
        Shell notice = Ui.waitFor("the notice", () -> Ui.dialogs().stream().findFirst());
        Widgets.find(notice, Label.class, label -> label.getText().contains("eclipse.ini"));
        assertEquals(VECTOR_OPTION, Widgets.find(notice, Text.class).getText());
        notice.close();

        run(open);
        Ui.settle();
        assertEquals(List.of(), Ui.dialogs());
        // It would keep the views that the run has opened in it.
        PlatformUI.getWorkbench().showPerspective(Ids.DESIGN, Ui.window());
        Ui.page().closePerspective(eclipsesOwn, false, false);
    }

    private static RunSummary run(OpenCase open) throws Exception {
        Cases.open(open.file());
        Run run = Launching.await(
                Launching.start(() -> Widgets.click(Widgets.button(open.content(), "Run"))), RunState.FINISHED);
        return new StoredRun(run.folder().orElseThrow()).summary();
    }

    @Test
    void theOptionThatTheNoticeNamesIsAllThatTheVectorKernelNeeds(@TempDir Path folder) throws Exception {
        Files.copy(ECLIPSE.resolve("configuration/config.ini"), folder.resolve("config.ini"));
        Path results = folder.resolve("results");
        Path log = folder.resolve("log");
        File launcher = FileLocator.getBundleFileLocation(Platform.getBundle("org.eclipse.equinox.launcher"))
                .orElseThrow();
        Process eclipse = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        VECTOR_OPTION,
                        "-jar",
                        launcher.toString(),
                        "-configuration",
                        folder.toString(),
                        "-data",
                        "@none",
                        "-application",
                        "org.whitneypic.cli.application",
                        "run",
                        Library.examples().resolve("cyclotron.wpic").toString(),
                        "--steps=10",
                        "--out=" + results)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(eclipse.waitFor(1, TimeUnit.MINUTES));
            assertEquals(0, eclipse.exitValue(), Files.readString(log));
        } finally {
            eclipse.destroyForcibly();
        }
        assertEquals(KernelKind.VECTOR, new StoredRun(results).summary().setup().kernel());
    }

    @Test
    void theManualComesWithTheSite() {
        Widgets.menu("Help", "Whitney Manual");
        Widgets.find(
                Ui.contentOf(Ui.page().getActiveEditor()),
                Table.class,
                pages -> Arrays.stream(pages.getItems())
                        .anyMatch(page -> page.getText().equals("Whitney in your own Eclipse")));
    }

    @Test
    void ranksAreRefusedWithTheSettingThatTheyNeed() throws Exception {
        Cases.open(Launching.cyclotron(1));
        Launching.configure(dialog -> {
            Widgets.type(Widgets.labelled(dialog, Text.class, "Ranks:"), "2");
            Launching.awaitRefusal(dialog, "-Dwhitney.home=");
        });
    }
}
