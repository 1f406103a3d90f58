package org.whitneypic.launch.config;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.io.Suggestions;
import org.whitneypic.launch.CaseFiles;
import org.whitneypic.launch.Dialogs;
import org.whitneypic.launch.Ui;

/** Tells why a launch was refused, and leads to where that can be mended: the case or the launch configuration. */
final class Refusal {

    private static final String GO_TO_ERROR = "&Go to Error";
    private static final String EDIT_LAUNCH = "&Edit Configuration…";

    private final ILaunchConfiguration configuration;
    private final List<Problem> errors;
    private final Optional<Path> caseFile;

    Refusal(ILaunchConfiguration configuration, LaunchSettings settings, List<Problem> problems) {
        this.configuration = configuration;
        errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
        boolean inAFile = errors.stream().anyMatch(error -> error.place().line() > 0 || isFile(error));
        caseFile = settings.casePath().filter(file -> inAFile && Files.isRegularFile(file));
    }

    /** Opens the dialog, from any thread. */
    void show() {
        Ui.onPage(this::open);
    }

    private void open(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        String[] buttons = caseFile.isPresent()
                ? new String[] {GO_TO_ERROR, EDIT_LAUNCH, IDialogConstants.CLOSE_LABEL}
                : new String[] {EDIT_LAUNCH, IDialogConstants.CLOSE_LABEL};
        String choice = Dialogs.refuse(shell, "Cannot Run", message(), buttons).orElse("");
        if (choice.equals(GO_TO_ERROR)) {
            caseFile.ifPresent(file -> CaseFiles.open(page, file, firstLineIn(file)));
        } else if (choice.equals(EDIT_LAUNCH)) {
            Launches.edit(shell, Optional.of(configuration));
        }
    }

    private String message() {
        String count = errors.size() == 1 ? "an error" : errors.size() + " errors";
        return Suggestions.quote(configuration.getName()) + " was not started, because of " + count + ":\n\n"
                + Wording.errors(errors);
    }

    private int firstLineIn(Path file) {
        return errors.stream()
                .map(Problem::place)
                .filter(place -> place.file().equals(file.toString()) && place.line() > 0)
                .mapToInt(Place::line)
                .findFirst()
                .orElse(0);
    }

    private static boolean isFile(Problem error) {
        return new File(error.place().file()).isFile();
    }
}
