package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Optional;
import org.whitneypic.io.InputException;

/** What the disk has to say of some settings: what their case offers, and the first reason why they cannot run. */
record Inspection(Settings settings, CaseOutline outline, Optional<String> objection) {
    static Inspection of(Settings settings) {
        CaseOutline outline = CaseOutline.EMPTY;
        try {
            Optional<Path> file = settings.casePath();
            if (file.isPresent()) {
                outline = CaseOutline.read(file.get());
            }
            return new Inspection(settings, outline, settings.objection(outline));
        } catch (InputException e) {
            return new Inspection(
                    settings, outline, Optional.of(Wording.of(e.problems().getFirst())));
        }
    }
}
