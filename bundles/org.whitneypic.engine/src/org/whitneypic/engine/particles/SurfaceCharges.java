package org.whitneypic.engine.particles;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.whitneypic.engine.algebra.Classes;
import org.whitneypic.engine.emission.Side;
import org.whitneypic.engine.fields.Fields;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.Interpolation;
import org.whitneypic.engine.setup.Surface;
import org.whitneypic.mesh.Mesh;

/**
 * The charge on walls, by Gauss' law: at a wall's vertex, the flux that the particles and backgrounds there do not
 * account for. The facets around the vertex share it by their areas, and the conductors among them take it all. The two
 * sides of a sheet count apart.
 */
final class SurfaceCharges {
    private final Population population;
    private final Mesh mesh;
    private final Adjacency adjacency;
    private final Interpolation interpolation;
    private final int corners;
    private final double[] centroid;
    private final double[] coefficients = new double[Interpolation.SIZE];
    private final Particle particle;

    /** The corners of cells, numbered cell by cell, that meet at one vertex on one side of any sheet. */
    private final int[] leaders;

    /** The next such corner, or 0 after the last. */
    private final int[] followers;

    private final double[] wallAreas;
    private final BitSet conducting = new BitSet();
    private final BitSet nearWall = new BitSet();
    private final double[] excess;
    private final BitSet freshTiles = new BitSet();

    SurfaceCharges(Population population) {
        this.population = population;
        Dynamics dynamics = population.dynamics();
        mesh = dynamics.mesh();
        adjacency = dynamics.adjacency();
        interpolation = dynamics.interpolation();
        corners = dynamics.corners();
        centroid = interpolation.simplex().centroid();
        particle = new Particle(corners);
        leaders = meetingCorners();
        followers = new int[leaders.length];
        wallAreas = new double[leaders.length];
        excess = new double[leaders.length];
        for (int i = leaders.length - 1; i >= 0; i--) {
            if (leaders[i] != i) {
                followers[i] = followers[leaders[i]];
                followers[leaders[i]] = i;
            }
        }
        adjacency.forEach(
                Surface.CONDUCTOR, (cell, facet) -> leadersOf(cell, facet).forEach(conducting::set));
        for (int i = 0; i < leaders.length; i++) {
            int cell = i / corners;
            int facet = i % corners;
            if (adjacency.wall(cell, facet) != Adjacency.NO_WALL
                    && !adjacency.filling().absorbs(cell)) {
                leadersOf(cell, facet).forEach(leader -> wallAreas[leader] += share(cell, facet, leader));
            }
        }
        IntStream.range(0, leaders.length)
                .filter(i -> wallAreas[leaders[i]] > 0)
                .forEach(i -> nearWall.set(i / corners));
    }

    private int[] meetingCorners() {
        var classes = new Classes(mesh.cellCount() * corners);
        for (int i = 0; i < mesh.cellCount() * corners; i++) {
            int cell = i / corners;
            int facet = i % corners;
            int behind = adjacency.neighbour(cell, facet);
            for (int corner = 0; corner < corners; corner++) {
                if (corner != facet && behind != Mesh.NONE && !adjacency.is(cell, facet, Surface.CONDUCTOR)) {
                    classes.join(
                            cell * corners + corner, behind * corners + adjacency.cornerBehind(cell, facet, corner));
                }
            }
        }
        return IntStream.range(0, mesh.cellCount() * corners)
                .map(classes::leader)
                .toArray();
    }

    private IntStream leadersOf(int cell, int facet) {
        return IntStream.range(0, corners)
                .filter(corner -> corner != facet)
                .map(corner -> leaders[cell * corners + corner]);
    }

    private double share(int cell, int facet, int leader) {
        boolean takesPart = adjacency.is(cell, facet, Surface.CONDUCTOR) || !conducting.get(leader);
        return takesPart ? mesh.facetMeasure(mesh.cellFacet(cell, facet)) : 0;
    }

    /** Says that the particles or the fields have changed. */
    void forget() {
        freshTiles.clear();
    }

    /** What this rank's cells give, in C; 0 on a facet that is no wall. */
    double on(Side side, Fields fields) {
        if (adjacency.wall(side.cell(), side.facet()) == Adjacency.NO_WALL) {
            return 0;
        }
        double charge = 0;
        for (int corner = 0; corner < corners; corner++) {
            int leader = leaders[side.cell() * corners + corner];
            if (corner != side.facet() && wallAreas[leader] > 0) {
                charge += atVertex(leader, fields) * share(side.cell(), side.facet(), leader) / wallAreas[leader];
            }
        }
        return charge;
    }

    private double atVertex(int leader, Fields fields) {
        double sum = 0;
        int member = leader;
        do {
            if (population.holds(member / corners)) {
                refresh(population.tileOf(member / corners), fields);
                sum += excess[member];
            }
            member = followers[member];
        } while (member != 0);
        return sum;
    }

    /** Works out the tiles around some sides, for questions that come after the particles have begun to move. */
    void refreshAround(List<Side> sides, Fields fields) {
        for (int i = 0; i < sides.size(); i++) {
            on(sides.get(i), fields);
        }
    }

    private void refresh(Tile tile, Fields fields) {
        if (freshTiles.get(tile.firstCell)) {
            return;
        }
        freshTiles.set(tile.firstCell);
        for (int cell = nearWall.nextSetBit(tile.firstCell); tile.owns(cell); cell = nearWall.nextSetBit(cell + 1)) {
            setFlux(cell, fields);
        }
        for (int species = 0; species < tile.bins.length; species++) {
            Bins bins = tile.bins[species];
            double charge = population.dynamics().species().get(species).charge();
            for (int block = 0; block < bins.blockCount(); block++) {
                int lanes = nearWall.get(tile.firstCell + bins.owners()[block]) ? bins.counts()[block] : 0;
                for (int lane = 0; lane < lanes; lane++) {
                    bins.read(bins.slot(block, lane), particle);
                    for (int corner = 0; corner < corners; corner++) {
                        excess[particle.cell * corners + corner] -= charge * particle.weight * particle.lambda[corner];
                    }
                }
            }
        }
    }

    /** A cell's part of a vertex's flux is −∫ ε E · ∇λ dV. */
    private void setFlux(int cell, Fields fields) {
        fields.interpolation().expand(cell, fields.electric(), fields.magnetic(), 1, coefficients, 0);
        double x = Interpolation.electric(coefficients, centroid, 0);
        double y = Interpolation.electric(coefficients, centroid, 1);
        double z = Interpolation.electric(coefficients, centroid, 2);
        double weight = adjacency.filling().permittivity(cell) * mesh.cellMeasure(cell);
        for (int corner = 0; corner < corners; corner++) {
            excess[cell * corners + corner] =
                    -weight * interpolation.gradients().along(cell, corner, x, y, z)
                            - population.background().share(cell, corner);
        }
    }
}
