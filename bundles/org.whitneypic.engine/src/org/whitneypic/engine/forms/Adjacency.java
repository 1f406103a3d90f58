package org.whitneypic.engine.forms;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;

/**
 * What lies behind each facet of each cell: another cell, across a seam too, or a wall, or both. Facets go by their
 * opposite corner. Walls are numbered: first the device's, then its absorbing materials, and last all unnamed facets.
 */
public final class Adjacency {
    public static final int NO_WALL = -1;

    /** The map of corners that changes none. */
    public static final int SAME_CORNERS = 0b11_10_01_00;

    static final int ENTRIES_IN_CACHE_LINE = 8;

    private static final int CORNER_BITS = 2;

    private static final int MAP_SHIFT = 32;
    private static final int WALL_SHIFT = 40;

    private final Mesh mesh;
    private final int corners;
    private final List<Wall> walls;
    private final Filling filling;
    private final int unnamed;

    /** The wall, what the cell behind calls each corner, and that cell, in one word, which costs one cache miss. */
    private final long[] entries;

    public Adjacency(Device device) {
        mesh = device.mesh();
        corners = mesh.dimension() + 1;
        walls = device.walls();
        filling = new Filling(device);
        unnamed = walls.size() + filling.absorberCount();
        entries = new long[mesh.cellCount() * corners];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = link(i / corners, i % corners, mesh.neighbour(i / corners, i % corners), vertex -> vertex);
        }
        device.seams().forEach(this::glue);
        int[] named = new int[mesh.facetCount()];
        Arrays.fill(named, NO_WALL);
        for (int i = walls.size() - 1; i >= 0; i--) {
            int wall = i;
            walls.get(i).facets().members().forEach(facet -> named[facet] = wall);
        }
        for (int i = 0; i < entries.length; i++) {
            int wall = named[mesh.cellFacet(i / corners, i % corners)];
            int behind = neighbour(i / corners, i % corners);
            if (wall == NO_WALL) {
                wall = behind == Mesh.NONE ? unnamed : absorber(behind);
            }
            entries[i] |= (long) wall << WALL_SHIFT;
        }
    }

    private void glue(Seam seam) {
        for (int i = 0; i < seam.group().size(); i++) {
            int ours = mesh.facetCell(seam.group().member(i), 0);
            int theirs = mesh.facetCell(seam.partnerFacet(i), 0);
            int exit = mesh.oppositeCorner(ours, seam.group().member(i));
            entries[ours * corners + exit] = link(ours, exit, theirs, seam::image);
            long back = ours;
            for (int corner = 0; corner < corners; corner++) {
                back |= (long) corner << MAP_SHIFT + CORNER_BITS * cornerBehind(ours, exit, corner);
            }
            entries[theirs * corners + cornerBehind(ours, exit, exit)] = back;
        }
    }

    /** The facet's corners go to their images, and the opposite corner goes to the one that is left. */
    private long link(int cell, int facet, int behind, IntUnaryOperator image) {
        long entry = Integer.toUnsignedLong(behind);
        for (int theirs = 0; theirs < corners && behind != Mesh.NONE; theirs++) {
            int ours = facet;
            for (int corner = 0; corner < corners; corner++) {
                if (corner != facet
                        && image.applyAsInt(mesh.cellVertex(cell, corner)) == mesh.cellVertex(behind, theirs)) {
                    ours = corner;
                }
            }
            entry |= (long) theirs << MAP_SHIFT + CORNER_BITS * ours;
        }
        return entry;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Filling filling() {
        return filling;
    }

    /** The number of walls, the unnamed one included. */
    public int wallCount() {
        return unnamed + 1;
    }

    /** The wall on a facet, or {@link #NO_WALL}. */
    public int wall(int cell, int facet) {
        return (int) (entries[cell * corners + facet] >> WALL_SHIFT);
    }

    /** The wall that a cell's material counts as, or {@link #NO_WALL} if particles pass through it. */
    public int absorber(int cell) {
        return filling.absorbs(cell) ? walls.size() + filling.absorber(cell) : NO_WALL;
    }

    public Impact impact(int wall) {
        return wall < walls.size() ? walls.get(wall).impact() : Impact.ABSORB;
    }

    /** Whether a facet bounds the fields in the given way. */
    public boolean is(int cell, int facet, Surface surface) {
        int wall = wall(cell, facet);
        if (wall == unnamed) {
            return surface == Surface.CONDUCTOR;
        }
        return wall != NO_WALL && wall < walls.size() && walls.get(wall).surface() == surface;
    }

    /** What is done with a facet of a cell. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int cell, int facet);
    }

    /** Visits the facets that bound the fields in the given way, those of a sheet from both sides. */
    public void forEach(Surface surface, Visitor visitor) {
        for (int i = 0; i < entries.length; i++) {
            if (is(i / corners, i % corners, surface)) {
                visitor.visit(i / corners, i % corners);
            }
        }
    }

    /** Visits the facets on seams, from both sides. */
    void forEachOnSeam(Visitor visitor) {
        for (int i = 0; i < entries.length; i++) {
            if (neighbour(i / corners, i % corners) != mesh.neighbour(i / corners, i % corners)) {
                visitor.visit(i / corners, i % corners);
            }
        }
    }

    /** The cell behind a facet, or {@link Mesh#NONE}. */
    public int neighbour(int cell, int facet) {
        return (int) entries[cell * corners + facet];
    }

    /** What the cell behind a facet calls one of this cell's corners. */
    public int cornerBehind(int cell, int facet, int corner) {
        return corner(cornersBehind(cell, facet), corner);
    }

    /** The same for all corners at once, as a map for {@link #corner}. */
    public int cornersBehind(int cell, int facet) {
        return (int) (entries[cell * corners + facet] >> MAP_SHIFT);
    }

    public static int corner(int map, int corner) {
        return map >> CORNER_BITS * corner & (1 << CORNER_BITS) - 1;
    }

    /** Reads through the entries of some cells, which is far quicker than missing them one by one in the cache. */
    public long fetch(int fromCell, int toCell) {
        long bits = 0;
        for (int i = fromCell * corners; i < toCell * corners; i += ENTRIES_IN_CACHE_LINE) {
            bits |= entries[i];
        }
        return bits;
    }
}
