package org.whitneypic.ui;

import java.util.List;
import java.util.Optional;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Bounds;
import org.whitneypic.mesh.MeshBuilder;
import org.whitneypic.render.Scene;

/** A scene for axes alone. They take their unit from a mesh, so it has one triangle, which is never painted. */
final class Blank {
    private static final String MARK = "axes alone";

    private Blank() {}

    static Scene scene(Bounds bounds) {
        MeshBuilder builder = new MeshBuilder(2);
        double side = Math.max(bounds.size().x(), bounds.size().y());
        int cell = builder.addCell(builder.addVertex(0, 0, 0), builder.addVertex(1, 0, 0), builder.addVertex(0, 1, 0));
        builder.addToCellGroup(MARK, cell);
        try {
            return new Scene(
                    builder.build(new Place("axes", 0), _ -> {}).scaled(side),
                    false,
                    Optional.empty(),
                    Optional.empty(),
                    List.of(),
                    List.of(),
                    "");
        } catch (InputException e) {
            throw new IllegalStateException("A right triangle is a mesh", e);
        }
    }

    static boolean is(Scene scene) {
        return scene.mesh().cellCount() == 1 && scene.mesh().cellGroup(MARK).isPresent();
    }
}
