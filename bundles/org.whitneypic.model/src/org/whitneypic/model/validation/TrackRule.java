package org.whitneypic.model.validation;

import java.text.ParseException;
import org.whitneypic.model.TrackedIds;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Species;

/** What a species tracks is a list of ids, and not too long. */
final class TrackRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Species species : inspection.root().getSpecies()) {
            try {
                TrackedIds.of(species);
            } catch (ParseException e) {
                inspection.error(species, Literals.SPECIES__TRACK, String.valueOf(e.getMessage()));
            }
        }
    }
}
