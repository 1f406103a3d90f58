package org.whitneypic.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.render.Camera;
import org.whitneypic.render.Cloud;
import org.whitneypic.render.Colouring;
import org.whitneypic.render.Quantity;
import org.whitneypic.render.Renderer;
import org.whitneypic.render.Scene;
import org.whitneypic.render.VectorField;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.render.chart.Coordinate;
import org.whitneypic.render.chart.ProbeField;
import org.whitneypic.runs.ChartChoice;
import org.whitneypic.runs.FirstLook;
import org.whitneypic.runs.History;
import org.whitneypic.runs.Picture;

/** Makes the panels of a run's pictures. */
record Panels(Source source, Style style, Renderer renderer) {
    /** Two panels of the snapshot, if there is one, and the two charts that every run has. */
    List<Panel> overview(Optional<Picture> snapshot) {
        List<Panel> panels = new ArrayList<>();
        snapshot.ifPresent(picture -> {
            FirstLook look = FirstLook.at(picture);
            panels.add(field(picture, look.quantity(), style.log() || look.logarithmic(), false));
            panels.add(companion(picture));
        });
        boolean log = style.log() || source.history().fieldsStartFaint();
        panels.add(chart(new ChartChoice(ChartKind.ENERGIES, "", ProbeField.E, Coordinate.X, Coordinate.VX, log)));
        panels.add(chart(ChartChoice.of(ChartKind.RESIDUALS)));
        return panels;
    }

    /** A run without particles shows B. Where a plasma fills a strip, only its phase space tells anything. */
    private Panel companion(Picture picture) {
        Mesh mesh = picture.fields().mesh();
        if (picture.particles().isEmpty()) {
            return new Panels(source, style.withoutRange(), renderer)
                    .field(picture, new Quantity.Magnitude(VectorField.MAGNETIC), style.log(), false);
        }
        Vec3 size = mesh.bounds().size();
        return Camera.isStrip(mesh) && size.x() > size.y()
                ? chart(ChartChoice.of(ChartKind.PHASE_SPACE), picture)
                : particles(picture);
    }

    Panel.View field(Picture picture, Quantity quantity, boolean log, boolean withParticles) {
        var colouring = new Colouring(picture.fields(), quantity, Optional.empty(), style.range(), log, true);
        return view(title(quantity), picture, Optional.of(colouring), withParticles ? picture.particles() : List.of());
    }

    Panel.View particles(Picture picture) {
        return view("Particles", picture, Optional.empty(), picture.particles());
    }

    Panel chart(ChartChoice choice) {
        return Panel.of(choice.kind().label(), choice.chart(source.setup(), source.history(), List.of()));
    }

    Panel chart(ChartChoice choice, Picture picture) {
        return Panel.of(choice.kind().label(), choice.chart(source.setup(), History.EMPTY, picture.particles()));
    }

    private Panel.View view(
            String title, Picture picture, Optional<Colouring> colouring, List<ParticleSnapshot> species) {
        List<Cloud> clouds = new ArrayList<>();
        species.forEach(particles -> clouds.add(new Cloud(particles, clouds.size(), true, List.of())));
        Mesh mesh = picture.fields().mesh();
        var scene = new Scene(mesh, true, colouring, Optional.empty(), clouds, List.of(), picture.caption());
        Camera usual = Camera.suiting(scene);
        Camera camera = style.cut()
                .map(cut -> usual.cutting(cut.across())
                        .cuttingAt(cut.position())
                        .oblique()
                        .fitted(mesh))
                .orElse(usual);
        return new Panel.View(title, scene, camera, renderer);
    }

    private static String title(Quantity quantity) {
        return switch (quantity) {
            case Quantity.Magnitude(VectorField field) -> field.title() + " " + quantity.symbol();
            case Quantity.Component part -> part.field().title() + " " + quantity.symbol();
            case Quantity.ChargeDensity _ -> "Charge density";
        };
    }
}
