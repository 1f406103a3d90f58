package org.whitneypic.views.fields;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.render.Arrows;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.ColourMap;
import org.whitneypic.render.Colouring;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.Range;
import org.whitneypic.render.Scene;
import org.whitneypic.render.VectorField;
import org.whitneypic.runs.FirstLook;
import org.whitneypic.runs.Picture;

/** What the user has chosen to see of a run. */
final class Look {
    private static final Quantity STRENGTH = new Quantity.Magnitude(VectorField.ELECTRIC);

    Optional<ColourMap> map = Optional.empty();
    Optional<Range> range = Optional.empty();
    Optional<VectorField> arrows = Optional.empty();
    boolean smooth = true;
    boolean edges = true;
    boolean trails = true;

    private final Set<String> hidden = new HashSet<>();
    private Optional<Quantity> quantity = Optional.of(STRENGTH);
    private boolean picked;
    private boolean logarithmic;
    private boolean scaled;

    Optional<Quantity> quantity() {
        return quantity;
    }

    void pick(Optional<Quantity> next) {
        picked = true;
        colourBy(next);
    }

    boolean isLogarithmic() {
        return logarithmic;
    }

    void scale(boolean byDecades) {
        scaled = true;
        logarithmic = byDecades;
    }

    /** Suits the quantity to a run, until the user picks one or locks a range. */
    void suit(Picture first) {
        if (!picked && range.isEmpty()) {
            FirstLook look = FirstLook.at(first);
            colourBy(Optional.of(look.quantity()));
            logarithmic = scaled ? logarithmic : look.logarithmic();
        }
    }

    /** A locked range stays only for the same unit, and it and a chosen map only if the values keep their signs. */
    private void colourBy(Optional<Quantity> next) {
        if (!next.map(Quantity::isSigned).equals(quantity.map(Quantity::isSigned))) {
            map = Optional.empty();
            range = Optional.empty();
        }
        if (!next.map(Quantity::unit).equals(quantity.map(Quantity::unit))) {
            range = Optional.empty();
        }
        quantity = next;
    }

    boolean shows(String species) {
        return !hidden.contains(species);
    }

    void toggle(String species) {
        if (!hidden.remove(species)) {
            hidden.add(species);
        }
    }

    Scene scene(Picture picture, Trails past) {
        List<Cloud> clouds = new ArrayList<>();
        for (ParticleSnapshot particles : picture.particles()) {
            List<ParticleSnapshot> earlier = trails ? past.before(particles) : List.of();
            clouds.add(new Cloud(
                    particles, clouds.size(), shows(particles.species().name()), earlier));
        }
        return new Scene(
                picture.fields().mesh(),
                edges,
                quantity.map(chosen -> new Colouring(picture.fields(), chosen, map, range, logarithmic, smooth)),
                arrows.map(field -> new Arrows(picture.fields(), field)),
                clouds,
                List.of(),
                picture.caption());
    }
}
