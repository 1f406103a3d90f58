package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.ranks.Mpirun;
import org.whitneypic.launch.ranks.RanksJob;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.Review;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.ShellCommand;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** The arguments of {@code whitney run}, and the number of ranks that get them. */
record LaunchRequest(Path caseFile, RunOptions options, Destination destination, int ranks) {
    /** The command that does the same on one rank. */
    String command() {
        return ShellCommand.run(caseFile, options, destination);
    }

    /** Checks the saved case as far as that is quick, and leaves its particles for the ranks to load. */
    RanksJob.Order order(IProgressMonitor monitor) throws InputException {
        Mpirun mpirun = Mpirun.installed();
        destination.check();
        CaseFile file = CaseFile.load(caseFile);
        if (!(destination instanceof Destination.Resumed)) {
            Review review = new Planner(SourceCatalog.installed()).review(file, options, monitor);
            if (review.hasErrors()) {
                throw new InputException(review.problems());
            }
        }
        return new RanksJob.Order(
                caseFile,
                Objects.toString(file.root().getName(), String.valueOf(caseFile.getFileName())),
                options.run().orElse(""),
                ranks,
                mpirun.command(ranks, ShellCommand.arguments(caseFile, options, destination)));
    }

    /** Reads and checks the saved case, and loads its particles. */
    PreparedRun prepare(IProgressMonitor monitor) throws InputException {
        CaseFile file = CaseFile.load(caseFile);
        return new Planner(SourceCatalog.installed()).prepare(file, options, destination, monitor);
    }
}
