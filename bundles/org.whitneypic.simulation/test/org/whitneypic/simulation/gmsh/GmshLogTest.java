package org.whitneypic.simulation.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.fuzzing.Fuzzer;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;

/** A script can make Gmsh print anything, and none of it upsets the reading of its log. */
class GmshLogTest {
    private static final String LOG = """
            Info    : Reading './a.geo'...
            Info    : Including './parts/b.geo'...
            \033[1m\033[31mError   : './parts/b.geo', line 7: syntax error (Point)\033[0m
            Info    : Meshing 1D...
            Warning : Volume 1 has no elements
            Error   : ------------------------------
            Error   :     1 warning
            """;

    @TempDir
    Path folder;

    private GmshLog read(byte[] log) throws Exception {
        return GmshLog.read(folder.resolve("a.geo"), Files.write(folder.resolve("log"), log));
    }

    @Test
    void aDamagedLogGivesShortPrintableProblems() {
        new Fuzzer("Gmsh log", _ -> false).run(List.of(LOG.getBytes(StandardCharsets.UTF_8)), 300, input -> {
            GmshLog log = read(input);
            log.inputs().forEach(name -> ScriptFiles.beside(log.source(), name));
            for (Severity severity : Severity.values()) {
                for (Problem problem : log.problems(severity)) {
                    assertTrue(
                            problem.message().matches("\\P{Cc}{1,500}")
                                    && problem.place().file().matches("\\P{Cc}{1,5100}"),
                            problem::toString);
                }
            }
            assertEquals(log, read(String.join("\n", log.lines()).getBytes(StandardCharsets.UTF_8)));
        });
    }

    @Test
    void aFloodOfWarningsIsDroppedButNotWhatFollowsIt() throws Exception {
        String flood =
                IntStream.range(0, 1000).mapToObj(i -> "Warning : " + i + "\n").collect(Collectors.joining());
        GmshLog log = read((flood + LOG).getBytes(StandardCharsets.UTF_8));
        assertEquals(20 + 3, log.lines().size());
        assertEquals(List.of("./a.geo", "./parts/b.geo"), log.inputs());
        assertEquals(
                List.of(Problem.error(Place.of(folder.resolve("parts/b.geo")).at(7), "Gmsh: syntax error (Point)")),
                log.problems(Severity.ERROR));
    }
}
