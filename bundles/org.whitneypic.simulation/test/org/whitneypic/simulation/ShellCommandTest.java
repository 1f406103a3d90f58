package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.results.Destination;

/** The command lines that the workbench offers for pasting. */
class ShellCommandTest {
    @Test
    void aCommandLineNamesTheFoldersOfPluginsThatThisProcessWasGiven() {
        Path file = Path.of("/gun.wpic");
        System.setProperty("whitney.plugins.0", "/my plug-ins");
        try {
            assertEquals(
                    "whitney run /gun.wpic --plugins '/my plug-ins'",
                    ShellCommand.run(file, RunOptions.DEFAULT, new Destination.Beside(file)));
        } finally {
            System.clearProperty("whitney.plugins.0");
        }
    }

    @Test
    void plainWordsStayBare() {
        Path file = Path.of("/cases/gun.wpic");
        assertEquals(
                "whitney run /cases/gun.wpic",
                ShellCommand.run(file, RunOptions.DEFAULT, new Destination.Beside(file)));
    }

    @Test
    void aShellReadsBackEveryWord() throws IOException {
        var options = new RunOptions(
                Optional.of("-fine"),
                OptionalLong.of(7),
                OptionalInt.of(2),
                Map.of("gap", Formula.of("max(1, 2) * 3")));
        String command =
                ShellCommand.run(Path.of("/Bob's $1.wpic"), options, new Destination.At(Path.of("/a \"b\"; c"), true));
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + command).start();
        List<String> words = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertEquals(
                "whitney|run|/Bob's $1.wpic|--run=-fine|--steps|7|--threads|2|--set|gap=max(1, 2) * 3"
                        + "|--out|/a \"b\"; c|--overwrite",
                String.join("|", words));
    }
}
