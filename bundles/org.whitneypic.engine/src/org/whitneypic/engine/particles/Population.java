package org.whitneypic.engine.particles;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.setup.KernelKind;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;

/** All of a run's particles, tile by tile. */
public final class Population {

    private static final int TILES_WANTED = 128;

    /** Fewer particles than this are not worth waking other threads for. */
    private static final int WORTH_SHARING = 2000;

    private final Dynamics dynamics;
    private final int cellsInTile;
    private final Tile[] tiles;
    private final long[] nextIds;
    private final VertexCharges fixedCharges;
    private final VertexCharges background;
    private final BitSet watched = new BitSet();
    private final Particle newcomer;

    public Population(Dynamics dynamics) {
        this.dynamics = dynamics;
        Mesh mesh = dynamics.mesh();
        int size =
                Math.clamp(Integer.highestOneBit(mesh.cellCount() / TILES_WANTED), Tile.FEWEST_CELLS, Tile.MOST_CELLS);
        int lanes = dynamics.stepping().kernel() == KernelKind.VECTOR ? VectorKernel.lanes() : 1;
        int speciesCount = dynamics.species().size();
        cellsInTile = size;
        tiles = new Tile[Math.ceilDiv(mesh.cellCount(), size)];
        for (int i = 0; i < tiles.length; i++) {
            int end = Math.min(mesh.cellCount(), (i + 1) * size);
            tiles[i] = new Tile(
                    i * size,
                    end,
                    mesh.dimension(),
                    lanes,
                    speciesCount,
                    dynamics.adjacency().wallCount());
        }
        fixedCharges = new VertexCharges(mesh);
        background = new VertexCharges(mesh);
        nextIds = new long[speciesCount];
        newcomer = new Particle(dynamics.corners());
    }

    /** Adds a particle with the next id of its species. Inside an absorbing material, it is absorbed at once. */
    public void add(int species, int cell, double[] lambda, Vec3 velocity, double weight) {
        if (create(newcomer, species, cell, lambda, velocity, weight)) {
            tileOf(cell).bins[species].add(newcomer);
        }
    }

    /** How many particles of a species there have ever been, which is the next id. */
    long created(int species) {
        return nextIds[species];
    }

    /** Fills a particle in and gives it its id. Returns false if its cell's material has absorbed it. */
    boolean create(Particle p, int species, int cell, double[] lambda, Vec3 velocity, double weight) {
        Species kind = dynamics.species().get(species);
        System.arraycopy(lambda, 0, p.lambda, 0, p.lambda.length);
        p.species = species;
        p.cell = cell;
        p.id = nextIds[species]++;
        p.weight = weight;
        Motion.setVelocity(dynamics.stepping().pusher(), p, kind.mobile() ? velocity : Vec3.ZERO);
        int absorber = dynamics.adjacency().absorber(cell);
        if (absorber != Adjacency.NO_WALL) {
            tileOf(cell).absorbed[absorber] += kind.charge() * weight;
            tileOf(cell).heat[absorber] += kind.mass()
                    * weight
                    * Motion.specificEnergy(dynamics.stepping().pusher(), p);
            fixedCharges.add(cell, kind.charge() * weight, lambda);
        }
        return absorber == Adjacency.NO_WALL;
    }

    /** Gives back the memory that many additions have left unused. */
    public void trim() {
        for (Tile tile : tiles) {
            for (Bins bins : tile.bins) {
                bins.trim();
            }
        }
    }

    /** The charge that particles have left where they were born or absorbed, off conductors. */
    public VertexCharges fixedCharges() {
        return fixedCharges;
    }

    /** The charge that neutralizes the particles at t = 0. */
    public VertexCharges background() {
        return background;
    }

    /** The facets whose hits are kept, numbered cell by cell. */
    BitSet watched() {
        return watched;
    }

    /** The particles of all species. */
    long count() {
        long count = 0;
        for (int species = 0; species < nextIds.length; species++) {
            count += count(species);
        }
        return count;
    }

    public long count(int species) {
        long count = 0;
        for (Tile tile : tiles) {
            count += tile.bins[species].total();
        }
        return count;
    }

    /** The number of particles that a step advances. */
    public long mobileCount() {
        long count = 0;
        for (int species = 0; species < nextIds.length; species++) {
            count += dynamics.species().get(species).mobile() ? count(species) : 0;
        }
        return count;
    }

    /** The charge that a wall has absorbed so far, in C. */
    public double absorbed(int wall) {
        double charge = 0;
        for (Tile tile : tiles) {
            charge += tile.absorbed[wall];
        }
        return charge;
    }

    /** The kinetic energy that a wall has absorbed so far, in J. */
    public double heat(int wall) {
        return Arrays.stream(tiles).mapToDouble(tile -> tile.heat[wall]).sum();
    }

    static boolean isWorthSharing(long particles) {
        return particles >= WORTH_SHARING;
    }

    Dynamics dynamics() {
        return dynamics;
    }

    int tileCount() {
        return tiles.length;
    }

    Tile tile(int index) {
        return tiles[index];
    }

    Tile tileOf(int cell) {
        return tiles[cell / cellsInTile];
    }

    /** Passes the particles and the walls' tallies through an archive, in the order of the cells. */
    public void archive(Archive archive) throws IOException {
        archive.same(nextIds.length);
        archive.same(tiles.length);
        for (int species = 0; species < nextIds.length; species++) {
            nextIds[species] = archive.number(nextIds[species]);
        }
        fixedCharges.archive(archive);
        background.archive(archive);
        for (Tile tile : tiles) {
            archive.reals(tile.absorbed);
            archive.reals(tile.heat);
            tile.carriesCurrent |= archive.isReading();
            for (Bins bins : tile.bins) {
                if (archive.isReading()) {
                    bins.restore(archive);
                } else {
                    bins.save(archive);
                }
            }
        }
    }
}
