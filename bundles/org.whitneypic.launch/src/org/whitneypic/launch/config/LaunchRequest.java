package org.whitneypic.launch.config;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.results.Destination;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.PreparedRun;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.ShellCommand;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** The arguments of {@code whitney run}. */
record LaunchRequest(Path caseFile, RunOptions options, Destination destination) {
    /** The command that does the same. */
    String command() {
        return ShellCommand.run(caseFile, options, destination);
    }

    /** Reads and checks the saved case, and loads its particles. */
    PreparedRun prepare(IProgressMonitor monitor) throws InputException {
        CaseFile file = CaseFile.load(caseFile);
        return new Planner(SourceCatalog.installed()).prepare(file, options, destination, monitor);
    }
}
