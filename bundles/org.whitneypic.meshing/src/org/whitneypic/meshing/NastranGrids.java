package org.whitneypic.meshing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** Nastran's grid points, and the coordinate systems that they may be given in. */
final class NastranGrids {
    private static final int DEEPEST = 100;

    private record Grid(long system, Vec3 coordinates, Place place) {}

    /** A CORD1 entry may define two systems, the second from field 4 on. */
    private record Definition(NastranCard card, int field) {}

    private final Map<Long, Grid> grids = new LinkedHashMap<>();
    private final Map<Long, Definition> definitions = new HashMap<>();
    private final Map<Long, Frame> frames = new HashMap<>();
    private long defaultSystem;

    void addGrid(NastranCard card) throws InputException {
        card.require(4);
        var grid = new Grid(card.whole(1, -1), card.point(2), card.place());
        Grid earlier = grids.put(card.whole(0), grid);
        if (earlier != null && !earlier.coordinates().equals(grid.coordinates())) {
            throw new InputException(
                    card.place(),
                    "GRID " + card.whole(0) + " is listed twice, at two positions. Give each its own number.");
        }
    }

    void setDefaults(NastranCard card) throws InputException {
        defaultSystem = card.whole(1, 0);
    }

    void addSystem(NastranCard card) throws InputException {
        definitions.put(card.whole(0), new Definition(card, 0));
        if (card.name().startsWith("CORD1") && card.has(4)) {
            definitions.put(card.whole(4), new Definition(card, 4));
        }
    }

    void addTo(MeshDraft draft) throws InputException {
        for (Map.Entry<Long, Grid> grid : grids.entrySet()) {
            draft.addNode(
                    grid.getKey(), position(grid.getValue(), 0), grid.getValue().place());
        }
    }

    private Vec3 position(Grid grid, int depth) throws InputException {
        return frame(grid.system() < 0 ? defaultSystem : grid.system(), grid.place(), depth)
                .global(grid.coordinates());
    }

    private Frame frame(long system, Place user, int depth) throws InputException {
        Frame known = system == 0 ? Frame.GLOBAL : frames.get(system);
        if (known != null) {
            return known;
        }
        Definition definition = definitions.get(system);
        if (definition == null || depth == DEEPEST) {
            throw new InputException(
                    user,
                    "coordinate system " + system
                            + (definition == null ? " is not defined" : " is defined through itself")
                            + ". Give it a CORD2R, CORD2C or CORD2S entry.");
        }
        NastranCard card = definition.card();
        Vec3 origin = point(definition, 0, depth + 1);
        Frame frame = Frame.of(
                Frame.Kind.lettered(card.name().charAt(5)),
                origin,
                point(definition, 1, depth + 1).minus(origin),
                point(definition, 2, depth + 1).minus(origin),
                card.place());
        frames.put(system, frame);
        return frame;
    }

    /** A system's origin, a point on its z axis, or one in its xz plane. */
    private Vec3 point(Definition definition, int which, int depth) throws InputException {
        NastranCard card = definition.card();
        if (card.name().startsWith("CORD2")) {
            card.require(8);
            return frame(card.whole(1, 0), card.place(), depth).global(card.point(2 + 3 * which));
        }
        long number = card.whole(definition.field() + 1 + which);
        Grid grid = grids.get(number);
        if (grid == null) {
            throw Values.damaged(card.place(), "there is no GRID " + number);
        }
        return position(grid, depth);
    }
}
