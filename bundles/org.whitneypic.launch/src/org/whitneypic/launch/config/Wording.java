package org.whitneypic.launch.config;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;
import org.whitneypic.launch.Ui;

/** Fits the messages that the command prints to a dialog, which has fields in place of options and less room. */
public final class Wording {
    private Wording() {}

    /** As in "diode.wpic:9: the mesh has no such group". */
    public static String of(Problem problem) {
        String file = problem.place().file();
        var place = new Place(
                file.substring(file.lastIndexOf('/') + 1), problem.place().line());
        return place + ": "
                + problem.message()
                        .replace(" with --out", "")
                        .replace("replace them with --overwrite", "let the launch overwrite them")
                        .replace("--overwrite", "Overwrite in the launch configuration");
    }

    /** Shows the first errors in a dialog, from any thread. */
    public static void tell(String title, List<Problem> problems) {
        String message = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .limit(Refusal.MOST_LISTED)
                .map(Wording::of)
                .collect(Collectors.joining("\n\n"));
        Ui.onPage(page ->
                MessageDialog.openError(page.getWorkbenchWindow().getShell(), title, message.replace("&", "&&")));
    }
}
