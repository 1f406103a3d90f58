package org.whitneypic.launch.config;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Severity;

/** Fits the messages that the command prints to a dialog, which has fields in place of options and less room. */
public final class Wording {
    private static final int MOST_LISTED = 5;

    private Wording() {}

    /** As in "diode.wpic:9: the mesh has no such group". */
    public static String of(Problem problem) {
        String file = problem.place().file();
        var place = new Place(
                file.substring(file.lastIndexOf(File.separatorChar) + 1),
                problem.place().line());
        return place + ": "
                + problem.message()
                        .replace(" with --out", "")
                        .replace("replace them with --overwrite", "let the launch overwrite them")
                        .replace("--overwrite", "Overwrite in the launch configuration");
    }

    /** The first errors, a paragraph each, and how many more there are. */
    public static String errors(List<Problem> problems) {
        List<Problem> errors = problems.stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
        String listed = errors.stream().limit(MOST_LISTED).map(Wording::of).collect(Collectors.joining("\n\n"));
        return errors.size() > MOST_LISTED ? listed + "\n\n… and " + (errors.size() - MOST_LISTED) + " more." : listed;
    }
}
