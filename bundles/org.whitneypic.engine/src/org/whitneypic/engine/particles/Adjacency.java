package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.engine.setup.Impact;
import org.whitneypic.engine.setup.Wall;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;

/**
 * What a particle finds behind each facet of each cell: another cell, or a wall. Facets go by their opposite corner.
 */
public final class Adjacency {
    private static final int CORNER_BITS = 2;

    private final int corners;
    private final List<Wall> walls;

    /** A cell, or the complement of a wall's number. The number after the last wall is that of all unnamed facets. */
    private final int[] behind;

    /** For each corner, in two bits, its number in the cell behind. */
    private final byte[] cornerMaps;

    public Adjacency(Device device) {
        Mesh mesh = device.mesh();
        corners = mesh.dimension() + 1;
        walls = device.walls();
        int[] facetWalls = new int[mesh.facetCount()];
        Arrays.fill(facetWalls, walls.size());
        for (int wall = walls.size() - 1; wall >= 0; wall--) {
            Group facets = walls.get(wall).facets();
            for (int i = 0; i < facets.size(); i++) {
                facetWalls[facets.member(i)] = wall;
            }
        }
        behind = new int[mesh.cellCount() * corners];
        cornerMaps = new byte[behind.length];
        for (int i = 0; i < behind.length; i++) {
            int cell = i / corners;
            int facet = i % corners;
            int neighbour = mesh.neighbour(cell, facet);
            if (neighbour == Mesh.NONE) {
                behind[i] = ~facetWalls[mesh.cellFacet(cell, facet)];
            } else {
                behind[i] = neighbour;
                cornerMaps[i] = cornerMap(mesh, cell, facet, neighbour);
            }
        }
    }

    /** Shared corners go to themselves, and the opposite corner goes to the neighbour's opposite corner. */
    private static byte cornerMap(Mesh mesh, int cell, int facet, int neighbour) {
        int map = 0;
        for (int theirs = 0; theirs <= mesh.dimension(); theirs++) {
            int ours = facet;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                if (mesh.cellVertex(cell, corner) == mesh.cellVertex(neighbour, theirs)) {
                    ours = corner;
                }
            }
            map |= theirs << CORNER_BITS * ours;
        }
        return (byte) map;
    }

    /** The number of walls, with one more for the facets that none names. */
    int wallCount() {
        return walls.size() + 1;
    }

    boolean isWall(int cell, int facet) {
        return behind[cell * corners + facet] < 0;
    }

    int wall(int cell, int facet) {
        return ~behind[cell * corners + facet];
    }

    Impact impact(int wall) {
        return wall < walls.size() ? walls.get(wall).impact() : Impact.ABSORB;
    }

    int neighbour(int cell, int facet) {
        return behind[cell * corners + facet];
    }

    /** What the cell behind a facet calls one of this cell's corners. */
    int cornerBehind(int cell, int facet, int corner) {
        return cornerMaps[cell * corners + facet] >> CORNER_BITS * corner & (1 << CORNER_BITS) - 1;
    }
}
