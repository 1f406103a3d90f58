package org.whitneypic.views.fields;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.render.Colouring;
import org.whitneypic.render.Numbers;
import org.whitneypic.render.Pick;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.Scene;
import org.whitneypic.render.Unit;
import org.whitneypic.results.SnapshotFormat;
import org.whitneypic.runs.Run;

/** The words that the view shows besides its picture. */
final class Captions {
    private Captions() {}

    /** Why there is no picture, and how to get one. */
    static String absence(Optional<Run> chosen) {
        if (chosen.isEmpty()) {
            return "A run's fields and particles appear here.\n\n"
                    + "Open a case and press Run (Ctrl+F11), or choose an earlier run in the Runs view.";
        }
        Run run = chosen.get();
        if (run.message().isPresent()) {
            return run.name() + " has nothing to show.\n\n" + run.message().get();
        }
        if (run.controls()
                .filter(controls -> controls.canPause() || run.folder().isEmpty())
                .isPresent()) {
            return "Starting " + run.name() + "…";
        }
        if (run.folder().isEmpty()) {
            return run.name() + " was stopped before its first step.";
        }
        if (!run.setup().formats().contains(SnapshotFormat.VTK)) {
            return run.name() + " stores no VTK snapshots, so it can only be watched while it runs in the workbench"
                    + " on one rank.\n\nAdd vtk to the formats of the case's run, and run it again.";
        }
        return run.frames().isEmpty()
                ? "No snapshot of " + run.name() + " has been found so far."
                : "Reading " + run.name() + "…";
    }

    /** Which run and step the picture shows. */
    static String status(Run run) {
        String state = run.message().orElse(run.state().name().toLowerCase(Locale.ROOT));
        String step = run.picture()
                .map(picture ->
                        " · step " + picture.step() + " of " + run.setup().plannedSteps())
                .orElse("");
        return run.name() + step + " · " + state;
    }

    /** A place, to the precision of a pixel, and the value there. Beside a mesh of tetrahedra there is no place. */
    static Optional<String> readout(Scene scene, Pick pick) {
        int dimension = scene.mesh().dimension();
        if (dimension == 3 && pick.cell() == Mesh.NONE) {
            return Optional.empty();
        }
        Unit unit = Unit.ofLengths(scene.mesh().bounds());
        StringJoiner place = new StringJoiner(", ");
        for (int axis = 0; axis < dimension; axis++) {
            double pixel = pick.reach() / 6 / (axis == 1 ? pick.stretch() : 1);
            int decimals = Math.max(0, (int) Math.ceil(Math.log10(unit.factor() / pixel)));
            BigDecimal value =
                    BigDecimal.valueOf(pick.point().get(axis) / unit.factor()).setScale(decimals, RoundingMode.HALF_UP);
            place.add("xyz".charAt(axis) + " = " + value.toPlainString() + " " + unit.symbol());
        }
        if (pick.cell() == Mesh.NONE || scene.colouring().isEmpty()) {
            return Optional.of(place.toString());
        }
        Colouring colouring = scene.colouring().get();
        Quantity quantity = colouring.quantity();
        double value = quantity.valueAt(colouring.fields(), pick.cell(), pick.point());
        return Optional.of(quantity.symbol() + " = " + Numbers.quantity(value, quantity.unit()) + " at " + place);
    }
}
