package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.meshing.Grids;
import org.whitneypic.model.file.CaseFile;

/** Cases on a unit square of 8 by 8 boxes, in a scratch folder. A case's body starts in line 3. */
abstract class CaseFixture {

    static final String RUN = "<run name='main' steps='10' formats='csv'/>";

    @TempDir
    Path folder;

    Planner planner;

    @BeforeEach
    void writeMesh() throws IOException {
        GmshWriter.write(Grids.rectangle(8, 8, 1, 1), folder.resolve("square.msh"));
        planner = new Planner(TestPlugin.catalog(""));
    }

    /** A species of electrons with one source, whose parameters, given as name=value, each take a line. */
    static String electrons(String name, String type, String... parameters) {
        return "<species name='" + name + "' charge='-qe' mass='me'><source type='" + type + "'>"
                + Arrays.stream(parameters)
                        .map(each -> each.replaceFirst("(.*?)=(.*)", "\n<parameter name='$1' value='$2'/>"))
                        .collect(Collectors.joining())
                + "</source></species>\n";
    }

    CaseFile caseOf(String body) throws InputException {
        return CaseFile.parse(
                "<pic:Case xmlns:pic='urn:whitney:case:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                        + " name='trial'>\n<mesh xsi:type='pic:MeshFile' path='square.msh'/>\n" + body + "</pic:Case>",
                folder.resolve("case.wpic"));
    }

    PreparedRun prepare(String body, RunOptions options) throws InputException {
        return planner.prepare(caseOf(body), options, new NullProgressMonitor());
    }

    Review review(String body) throws InputException {
        return planner.review(caseOf(body), RunOptions.DEFAULT, new NullProgressMonitor());
    }

    Estimates estimates(String body) throws InputException {
        Review review = review(body);
        return review.estimates().orElseThrow(() -> new AssertionError(review.problems()));
    }

    String refusal(String body) {
        return assertThrows(InputException.class, () -> prepare(body, RunOptions.DEFAULT))
                .getMessage();
    }

    static void assertSays(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "\"" + part + "\" is not in: " + message);
        }
    }
}
