package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that carries its own Java, unpacked in a path with spaces, for a user who cannot write there. */
@Timeout(300)
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@Tag("long")
class ArchiveTest {
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    @TempDir
    static Path folder;

    private static Path home;
    private static Path work;

    @BeforeAll
    static void packAndUnpack() throws Exception {
        Path product =
                Path.of(System.getProperty("whitney.command")).toRealPath().getParent();
        Path pack = Path.of(System.getProperty("whitney.root"), "releng/pack");
        String archive = call(pack.toString(), product.toString(), "archives").strip();
        assertTrue(archive.endsWith("-linux-x86_64.tar.gz"), archive);
        home = Files.createDirectory(folder.resolve("my programs"));
        work = Files.createDirectory(folder.resolve("my work"));
        call("tar", "-xf", archive, "--strip-components=1", "-C", home.toString());
        call("chmod", "-R", "a-w", home.toString());
        call("chmod", "a+rx", ".", home.toString());
        call("chmod", "a+rwx", work.toString());
    }

    @AfterAll
    static void allowDeleting() throws Exception {
        call("chmod", "-R", "u+w", ".");
    }

    @Test
    void itRunsOnItsOwnJavaWithTheVectorKernelAndCachesItsClassesAtTheUsers() throws Exception {
        String options = "-XshowSettings:properties -Xlog:class+load:file=classes.log:none:filecount=0";
        whitney(Map.of("JDK_JAVA_OPTIONS", options, "JAVA_HOME", System.getProperty("java.home")))
                .call("run", example(), "--steps", "5", "--out", "own")
                .succeeds()
                .says("java.home = " + home.toRealPath().resolve("runtime"));
        assertTrue(Files.readString(work.resolve("own/summary.json")).contains("\"vector\""));
        assertTrue(Files.readString(work.resolve("classes.log")).contains("shared objects file (top)"));
        assertTrue(Files.isDirectory(work.resolve(".cache/whitney")));
        assertFalse(Files.exists(home.resolve("cache")));
    }

    @Test
    void aSweepDrawsItsPlotOnAMachineWithoutFonts() throws Exception {
        Path noFonts = Files.writeString(work.resolve("fonts.conf"), "<fontconfig/>");
        call("chmod", "a+r", noFonts.toString());
        whitney(Map.of("FONTCONFIG_FILE", noFonts.toString()))
                .call("sweep", example(), "--vary=voltage=100,200", "--steps=5", "--result=step", "--out=sweep")
                .succeeds();
        assertTrue(Files.size(work.resolve("sweep/sweep.png")) > 0);
    }

    @Test
    void twoRanksWriteOpenPmd() throws Exception {
        String text = Files.readString(Path.of(example())).replace("<run ", "<run formats=\"openpmd\" ");
        call("chmod", "a+r", Files.writeString(work.resolve("diode.wpic"), text).toString());
        whitney(Map.of())
                .onRanks(2)
                .call("run", "diode.wpic", "--steps", "5", "--out", "ranks")
                .succeeds();
        assertEquals(
                2, new Results(work.resolve("ranks")).summary().get("ranks").getAsInt());
        assertTrue(Files.size(work.resolve("ranks/openpmd/particles-5.h5")) > 0);
    }

    @Test
    void theExamplePlugInIsBuiltAgainstItAndRunsOnItsJava() throws Exception {
        Path example = work.resolve("photocathode");
        Folders.copy(home.resolve("examples/photocathode"), example);
        call("env", "JAVA_HOME=" + System.getProperty("java.home"), "sh", example + "/build.sh", home.toString());
        call("chmod", "-R", "a+rX", example.toString());
        whitney(Map.of("JDK_JAVA_OPTIONS", "-XshowSettings:properties"))
                .call(
                        "run",
                        "photocathode/bunch.wpic",
                        "--plugins",
                        "photocathode/target",
                        "--steps=300",
                        "--out=bunch")
                .succeeds()
                .says("java.home = " + home.toRealPath().resolve("runtime"));
        assertEquals(
                -1e-8,
                new Results(work.resolve("bunch")).diagnostics().getLast().get("anode.charge"),
                1e-20);
    }

    @Test
    void everyLibraryHasItsLicenceListed() throws IOException {
        List<String> listed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(home.resolve("licenses/README.md")))
                .results()
                .map(name -> name.group(1))
                .toList();
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            List<String> unlisted = plugins.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("org.whitneypic."))
                    .filter(name -> listed.stream().noneMatch(name::startsWith))
                    .toList();
            assertEquals(List.of(), unlisted);
        }
    }

    private static String example() {
        return home.resolve("examples/planar-diode.wpic").toString();
    }

    /** Root may write anywhere, so it hands the command to nobody. */
    private static Whitney whitney(Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.putAll(Map.of("HOME", work.toString(), "XDG_CACHE_HOME", ""));
        boolean root = "root".equals(System.getProperty("user.name"));
        return new Whitney(work, environment, root ? AS_NOBODY : List.of(), home.resolve("whitney"));
    }

    private static String call(String... line) throws IOException, InterruptedException {
        try (Whitney.Started started = Scripts.start(folder, line)) {
            return started.await().succeeds().out();
        }
    }
}
