package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunOptions;

/** Cases at the edge of what a file can hold are planned or refused, and their cost grows no faster than they do. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExtremeCasesTest extends SourceFixture {
    private static final int MANY = 10_000;

    private PreparedRun prepare(String inMesh, String inCase) throws InputException, IOException {
        String text = """
                <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                <mesh xsi:type="pic:Geometry" size="0.5"><rectangle to="1 1" name="all"/>%s</mesh>
                %s<run name="r" steps="1"/></pic:Case>""".formatted(inMesh, inCase);
        return new Planner(catalog())
                .prepare(
                        CaseFile.parse(text, folder.resolve("case.wpic")),
                        RunOptions.DEFAULT,
                        new NullProgressMonitor());
    }

    private void refuses(String inMesh, String inCase, String cause) {
        String message = assertThrows(InputException.class, () -> prepare(inMesh, inCase))
                .problems()
                .toString();
        assertTrue(message.contains(cause), () -> message.substring(0, Math.min(500, message.length())));
    }

    private static String many(IntFunction<String> element) {
        return IntStream.range(0, MANY).mapToObj(element).collect(Collectors.joining("\n"));
    }

    @Test
    void aLongChainOfVariablesInTimeIsPlanned() throws Exception {
        String chain = many(i -> "<variable name='v" + i + "' value='" + (i + 1 == MANY ? "t" : "v" + (i + 1)) + "'/>");
        assertEquals(1, prepare("", chain + "<appliedField bz='v0'/>").setup().plannedSteps());
    }

    @Test
    void manyFaultyShapesAreEachReported() {
        refuses(many(_ -> "<circle radius='-1'/>"), "", ":" + (MANY + 1) + ": ");
    }

    @Test
    void aRepeatedRangeOfIdsCountsEachTime() {
        refuses("", "<species name='e' charge='0' mass='1' track='" + "0-9999 ".repeat(100_000) + "'/>", "at most");
    }

    @Test
    void aConditionIsNoLongerThanAFormula() {
        refuses("<facetGroup name='g' where='" + "x > 0 or ".repeat(3000) + "x > 0'/>", "", "the limit is 20000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"permittivity='1e-320'", "permeability='1e-320'", "permittivity='1e308'"})
    void aMaterialThatLeavesNoCourantLimitIsRefused(String property) {
        refuses("", "<material region='all' " + property + "/>", "between 1e-30 and 1e30");
    }
}
