package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** How the command opens the workbench, and what it says when it cannot. */
@Timeout(180)
class WorkbenchStartTest {
    @TempDir
    Path folder;

    private Whitney on(String display) {
        return new Whitney(folder, Map.of("DISPLAY", display, "WHITNEY_WORKSPACE", "my workspace"));
    }

    @Test
    void withoutADisplayItSaysSoAndMakesNoWorkspace() throws Exception {
        on("").call().exitsWith(1).says("needs a display", "whitney run");
        assertFalse(Files.exists(folder.resolve("my workspace")));
    }

    @Test
    void aMissingCaseOrAnOptionIsRefusedBeforeAnyWindowOpens() throws Exception {
        Whitney whitney = on("");
        whitney.example("cyclotron.wpic");
        whitney.call("cyclotron.wpic", "gone.wpic").refuses("gone.wpic: there is no such file");
        whitney.call("cyclotron.wpic", "--steps", "5").refuses("whitney run cyclotron.wpic");
    }

    @Test
    void theProductHoldsTheExamplesAndTheManual() throws Exception {
        Path home = Path.of(System.getProperty("whitney.command")).toRealPath().getParent();
        on("").call("check", home.resolve("examples/plasma-ball.wpic").toString())
                .succeeds();
        assertTrue(Files.isRegularFile(home.resolve("docs/workbench.md")));
    }

    @Test
    void aSecondCommandOpensItsCaseInTheFirstWorkbenchWhichASignalEndsInOrder() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
        Whitney whitney = on(System.getenv("DISPLAY"));
        whitney.example("cyclotron.wpic");
        whitney.example("plasma-ball.wpic");
        try (Whitney.Started first = whitney.start("cyclotron.wpic")) {
            awaitLink(first, "cyclotron.wpic");
            whitney.call("plasma-ball.wpic").succeeds().says("already open");
            awaitLink(first, "plasma-ball.wpic");
            first.process().destroy();
            first.await().exitsWith(143);
        }
        Path log = folder.resolve("my workspace/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    private void awaitLink(Whitney.Started workbench, String name) throws Exception {
        Path links = folder.resolve("my workspace/Opened files/.project");
        while (!Files.exists(links) || !Files.readString(links).contains(name)) {
            assertTrue(workbench.process().isAlive(), Files.readString(workbench.err()));
            Thread.sleep(100);
        }
    }
}
