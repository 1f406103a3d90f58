package org.whitneypic.cli;

import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.simulation.Planner;
import org.whitneypic.simulation.Review;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code whitney check}. */
@Command(
        name = "check",
        sortOptions = false,
        description = {
            "Validate a case, and estimate what its run needs.",
            "Prints the mesh's size, the Courant limit, the plasma and cyclotron frequencies times the time step,"
                    + " the Debye length per cell and the memory needed. Writes no file."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  whitney check examples/cyclotron.wpic",
            "  whitney check examples/plasma-ball.wpic --set weight=1e6"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    CaseOptions chosen = new CaseOptions();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        RunOptions options = chosen.with(OptionalLong.empty(), OptionalInt.empty());
        Review review = new Planner(SourceCatalog.installed())
                .review(CaseFile.load(chosen.file), options, new NullProgressMonitor());
        terminal.report(review.problems());
        if (review.hasErrors()) {
            return ExitCode.BAD_INPUT;
        }
        review.estimates().ifPresent(estimates -> estimates.lines().forEach(terminal.out()::println));
        return ExitCode.DONE;
    }
}
