package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case that the memory does not hold is refused before it starts, and the amount that it asks for is enough. */
class MemoryTest {
    @TempDir
    Path folder;

    private Whitney.Answer run(String options, int divisions, double perCell, String step) throws Exception {
        Files.writeString(folder.resolve("box.wpic"), """
                <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="b">
                <mesh xsi:type="pic:Box" to="1 1 1" size="1 / %s"/>
                <species name="e" charge="-qe" mass="me"><source type="thermal">
                <parameter name="density" value="1e9"/><parameter name="temperature" value="1e3"/>
                <parameter name="perCell" value="%s"/></source></species>
                <run name="r" steps="1" formats="" %s/>
                </pic:Case>""".formatted(divisions, perCell, step));
        return new Whitney(folder, Map.of("JAVA_TOOL_OPTIONS", options)).call("run", "box.wpic", "--out", "out");
    }

    @ParameterizedTest
    @CsvSource({
        "-Xmx128m, 4, 1e6, 384 cells and 384000000 particles",
        "-XX:MaxRAM=400m, 4, 1e4, 384 cells and 3840000 particles",
        "-Xmx128m, 140, 1, or more cells alone"
    })
    void tooLargeACaseLeavesNoFolder(String options, int divisions, double perCell, String content) throws Exception {
        run(options, divisions, perCell, "timeStep='1e-12'").refuses("needs about", content, "may use only");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    @Tag("long")
    void theAmountThatARefusalNamesIsEnough() throws Exception {
        var refusal = run("-Xmx200m", 12, 100, "");
        refusal.refuses("JAVA_TOOL_OPTIONS=-Xmx");
        Matcher amount = Pattern.compile("needs about (\\d+) MB").matcher(refusal.err());
        assertTrue(amount.find(), refusal.err());
        // One of the young generation's two survivor spaces, of at most 16 MB, is always empty and does not count.
        run("-Xmx" + (Integer.parseInt(amount.group(1)) + 20) + "m", 12, 100, "")
                .succeeds();
    }
}
