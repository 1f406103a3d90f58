package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the product's start script and launcher promise, whatever the command. */
class StartScriptTest {
    @TempDir
    Path folder;

    private static Path home() throws Exception {
        return Path.of(System.getProperty("whitney.command")).toRealPath().getParent();
    }

    private static String warmUp() throws Exception {
        return home().resolve("lib/warm-up.wpic").toString();
    }

    @Test
    void aCleanCheckWritesNothingButItsResult() throws Exception {
        var answer = new Whitney(folder).call("check", warmUp()).succeeds().prints("Courant");
        assertEquals("", answer.err());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(), files.filter(Files::isDirectory).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-data", "-clean", "-vmargs", "-application", "-consoleLog", "@a *  'b' $HOME"})
    void everyArgumentReachesTheApplicationAsItWasTyped(String name) throws Exception {
        new Whitney(folder).call("check", "--", name).refuses(name);
    }

    @Test
    void anyFileCanBeNamedInAnAsciiLocale() throws Exception {
        Path place = Files.createDirectory(folder.resolve("Ångström 電子"));
        Files.copy(home().resolve("lib/warm-up.msh"), place.resolve("é.msh"));
        new Whitney(place, Map.of("LC_ALL", "C")).call("mesh", "é.msh").succeeds();
    }

    @Test
    void theCallersHeapAndCollectorOverruleOurs() throws Exception {
        String options = "-Xmx96m -XX:+UseSerialGC -Xlog:gc+init:file=gc.log";
        new Whitney(folder, Map.of("JAVA_TOOL_OPTIONS", options))
                .call("check", warmUp())
                .succeeds();
        assertTrue(Files.readString(folder.resolve("gc.log")).contains("Heap Max Capacity: 96M"));
    }

    @Test
    void aRunUsesTheVectorKernelAndNoWindowSystem() throws Exception {
        var answer = new Whitney(
                        folder, Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load:file=classes.log:none:filecount=0"))
                .call("run", warmUp(), "--out", "out")
                .succeeds();
        assertFalse(answer.err().contains("incubator"), answer.err());
        assertTrue(Files.readString(folder.resolve("out/summary.json")).contains("\"vector\""));
        assertFalse(Files.readString(folder.resolve("classes.log")).contains("org.eclipse.swt"));
    }

    @Test
    @Tag("long")
    void severalCommandsCanBeTheFirstToStartAMovedProductThroughALink() throws Exception {
        Path copy = folder.resolve("my prodüct");
        Folders.copy(home(), copy);
        Path link = Files.createSymbolicLink(folder.resolve("link"), copy.resolve("whitney"));
        List<Whitney.Started> commands = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            commands.add(Scripts.start(folder, link.toString(), "check", warmUp()));
        }
        for (Whitney.Started command : commands) {
            assertEquals("", command.await().succeeds().prints("Courant").err());
        }
        try (Stream<Path> caches = Files.list(copy.resolve("cache"))) {
            assertEquals(2, caches.count(), "one cache, and the link to it");
        }
    }
}
