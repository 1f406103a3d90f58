package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.RunOptions;

/** An emitter on a wall where it cannot work gets a warning, and on any other wall none. */
class WallWarningsTest extends SourceFixture {
    @ParameterizedTest
    @CsvSource({
        "space-charge-limited, conductor, absorb, 0",
        "space-charge-limited, magnetic, absorb, 1",
        "secondary, magnetic, absorb, 0",
        "secondary, conductor, reflect, 1"
    })
    void theWallDecides(String type, String field, String particles, long expected) throws Exception {
        String text = String.join(
                "",
                "<pic:Case xmlns:pic='urn:whitney:case:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'",
                " name='t'><mesh xsi:type='pic:Geometry' size='0.3'><rectangle to='1 1'/></mesh>",
                "<boundary group='left' field='" + field + "' particles='" + particles + "'/>",
                "<species name='e' charge='-qe' mass='me'>" + source(type, "group", "left") + "</species>",
                "<run name='r' steps='1'/></pic:Case>");
        var review = new Planner(catalog())
                .review(CaseFile.parse(text, folder.resolve("t.wpic")), RunOptions.DEFAULT, new NullProgressMonitor());
        List<String> messages = review.problems().stream().map(String::valueOf).toList();
        assertEquals(expected, messages.size(), messages::toString);
        assertEquals(
                expected,
                messages.stream().filter(each -> each.contains("its group")).count());
    }
}
