package org.whitneypic.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.InputException;
import org.whitneypic.meshing.GmshWriter;
import org.whitneypic.results.Destination;
import org.whitneypic.results.RunSummary;
import org.whitneypic.simulation.Outcome;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunListener;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.SimulationJob;

/** The built-in sources as cases meet them: through validation and a whole run. */
class DeclarationsTest extends SourceFixture {

    private PreparedRun prepare(String... sources) throws IOException, InputException {
        GmshWriter.write(mesh, folder.resolve("mesh.msh"));
        return new Planner(catalog()).prepare(caseOf(sources), RunOptions.DEFAULT, new NullProgressMonitor());
    }

    @Test
    void everySourceThatLoadsRunsWithItsDefaultsAndKeepsGaussLaw() throws Exception {
        assertEquals(List.of(), catalog().problems());
        Files.writeString(folder.resolve("p.csv"), "x,y,vx\n0.5,0.5,1e6\n");
        PreparedRun run = prepare(
                source("file", "path", "p.csv"),
                source("thermal", "density", 1e9),
                source("list", "position", "0.1 0.2"),
                source("disc", "center", "0.5 0.5", "radius", 0.1, "count", 9),
                source("partners", "species", "s3"));
        assertTrue(run.origin().inputHashes().containsKey("p.csv"));
        var job = new SimulationJob(run, new Destination.Beside(run.casePath()), new RunListener() {});
        job.schedule();
        job.join();
        RunSummary summary = assertInstanceOf(Outcome.Ran.class, job.outcome()).summary();
        assertEquals(20 * (1 + 16 * 128 + 1 + 9 + 9), summary.outcome().particleSteps());
        assertEquals(0, summary.worst().gauss().orElseThrow(), 1e-13);
    }
}
