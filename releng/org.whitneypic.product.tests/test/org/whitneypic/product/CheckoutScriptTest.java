package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./whitney} builds, in a checkout of three tiny bundles where a few lines of shell stand in for Maven. */
@Timeout(60)
class CheckoutScriptTest {
    /** Notes which bundles it compiles. Its product prints a source's text, after waiting for input if asked to. */
    private static final String MAVEN = """

            maven() (
                cd "$root"
                if grep -q broken bundles/base/src/A.java; then
                    printf '[INFO] chatter\\n[ERROR] A.java is broken\\n'
                    exit 1
                fi
                echo $(for b in bundles/*; do mkdir "$b/target" 2>/dev/null && echo "${b#*/}"; done) >>builds
                mkdir -p releng/org.whitneypic.product/target/products/whitney/os/ws/arch/whitney
                cd releng/org.whitneypic.product/target/products/whitney/os/ws/arch
                cp "$root/bundles/base/src/A.java" whitney/text
                printf '#!/bin/sh\\n[ $# = 0 ] || { echo waiting >&2; cat; }\\ncat "${0%%/*}/text"\\n' >whitney/whitney
                chmod +x whitney/whitney
            )
            """;

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        Path real = Path.of(System.getProperty("whitney.root"));
        for (String script : List.of(
                "whitney",
                "releng/tools.sh",
                "releng/products.sh",
                "features/org.whitneypic.runtime/rootfiles/lib/java.sh",
                "features/org.whitneypic.runtime/rootfiles/lib/system.sh")) {
            write(script, Files.readString(real.resolve(script)) + (script.endsWith("tools.sh") ? MAVEN : ""));
        }
        for (String file : List.of("pom.xml", ".mvn/jvm.config", "target-platform/whitney.target")) {
            write(file, "");
        }
        write("bundles/base/src/A.java", "first");
        write("bundles/base/META-INF/MANIFEST.MF", "Export-Package: a;x-friends:=middle");
        write("bundles/middle/META-INF/MANIFEST.MF", "Require-Bundle: base");
        write("bundles/top/META-INF/MANIFEST.MF", "Require-Bundle: middle");
    }

    @Test
    void commandsThatStartTogetherShareOneBuild() throws Exception {
        for (var command : List.of(start(), start(), start())) {
            assertEquals("first", command.await().succeeds().out());
        }
        assertEquals(List.of("base middle top"), builds());
    }

    @Test
    void testsAndExamplesDoNotMakeTheProductStale() throws Exception {
        start().await().succeeds();
        write("bundles/base/test/ATest.java", "new");
        write("examples/diode.wpic", "new");
        assertEquals("", start().await().succeeds().err());
        assertEquals(1, builds().size());
    }

    @Test
    void aChangeRecompilesItsBundleAndAllThatRequireIt() throws Exception {
        start().await().succeeds();
        write("bundles/middle/src/B.java", "new");
        start().await().succeeds();
        write("bundles/base/src/A.java", "again");
        assertEquals("again", start().await().succeeds().out());
        Files.delete(checkout.resolve("bundles/middle/src/B.java"));
        start().await().succeeds();
        assertEquals(List.of("base middle top", "middle top", "base middle top", "middle top"), builds());
    }

    @Test
    void aFailedBuildShowsItsErrorsAndRunsNoOlderProduct() throws Exception {
        start().await().succeeds();
        write("bundles/base/src/A.java", "broken");
        var answer = start().await().exitsWith(1).says("A.java is broken");
        assertFalse(answer.err().contains("chatter"));
        assertEquals("", answer.out());
    }

    @Test
    void aProductStaysForAsLongAsACommandUsesIt() throws Exception {
        try (var running = start("wait")) {
            while (!Files.readString(running.err()).contains("waiting")) {
                assertTrue(running.process().isAlive());
                Thread.sleep(20);
            }
            write("bundles/base/src/A.java", "second");
            assertEquals("second", start().await().succeeds().out());
            running.process().getOutputStream().close();
            assertEquals("first", running.await().succeeds().out());
        }
        write("bundles/base/src/A.java", "third");
        start().await().succeeds();
        try (Stream<Path> products = Files.list(checkout.resolve(".whitney/products"))) {
            assertEquals(1, products.count());
        }
    }

    private Whitney.Started start(String... arguments) throws IOException {
        Stream<String> script = Stream.of("sh", checkout.resolve("whitney").toString());
        return Scripts.start(folder, Stream.concat(script, Stream.of(arguments)).toArray(String[]::new));
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    private void write(String name, String text) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
