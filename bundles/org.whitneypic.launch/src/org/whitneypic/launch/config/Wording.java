package org.whitneypic.launch.config;

import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/** Fits the messages that the command prints to a dialog, which has fields in place of options and less room. */
final class Wording {
    private Wording() {}

    /** As in "diode.wpic:9: the mesh has no such group". */
    static String of(Problem problem) {
        String file = problem.place().file();
        var place = new Place(
                file.substring(file.lastIndexOf('/') + 1), problem.place().line());
        return place + ": "
                + problem.message()
                        .replace(" with --out", "")
                        .replace("replace them with --overwrite", "let the launch overwrite them");
    }
}
