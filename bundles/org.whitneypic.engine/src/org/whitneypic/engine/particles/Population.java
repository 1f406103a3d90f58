package org.whitneypic.engine.particles;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.forms.Adjacency;
import org.whitneypic.engine.forms.VertexCharges;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.engine.ranks.Tiling;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.engine.state.Archive;
import org.whitneypic.mesh.Vec3;

/**
 * A rank's share of a run's particles, tile by tile. Every rank is offered every new particle, so all count ids alike.
 */
public final class Population {
    /** Fewer particles than this are not worth waking other threads for. */
    private static final int WORTH_SHARING = 2000;

    private final Dynamics dynamics;
    private final Tiles tiles;
    private final long[] nextIds;
    private final BitSet watched = new BitSet();
    private final Particle newcomer;

    // They cover all cells until the first partition, and then this rank's.
    private VertexCharges fixedCharges;
    private VertexCharges background;
    private @Nullable Share corners;

    public Population(Dynamics dynamics, Exchange exchange) {
        this.dynamics = dynamics;
        tiles = new Tiles(dynamics, exchange);
        fixedCharges = new VertexCharges(dynamics.mesh());
        background = new VertexCharges(dynamics.mesh());
        nextIds = new long[dynamics.species().size()];
        newcomer = new Particle(dynamics.corners());
    }

    /** Adds a particle with the next id of its species. Inside an absorbing material, it is absorbed at once. */
    public void add(int species, int cell, double[] lambda, Vec3 velocity, double weight) {
        if (create(newcomer, species, cell, lambda, velocity, weight) && holds(cell)) {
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
            fixedCharges.add(cell, kind.charge() * weight, lambda);
        }
        if (absorber != Adjacency.NO_WALL && holds(cell)) {
            tileOf(cell).absorbed[absorber] += kind.charge() * weight;
            tileOf(cell).heat[absorber] += kind.mass()
                    * weight
                    * Motion.specificEnergy(dynamics.stepping().pusher(), p);
        }
        return absorber == Adjacency.NO_WALL;
    }

    /** Gives back the memory that many additions have left unused. */
    public void trim() {
        for (Tile tile : tiles.own()) {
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

    /** This rank's particles of all species. The counts and tallies below are likewise its own. */
    long count() {
        long count = 0;
        for (int species = 0; species < nextIds.length; species++) {
            count += count(species);
        }
        return count;
    }

    public long count(int species) {
        long count = 0;
        for (Tile tile : tiles.own()) {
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
        for (Tile tile : tiles.own()) {
            charge += tile.absorbed[wall];
        }
        return charge;
    }

    /** The kinetic energy that a wall has absorbed so far, in J. */
    public double heat(int wall) {
        return Arrays.stream(tiles.own()).mapToDouble(tile -> tile.heat[wall]).sum();
    }

    static boolean isWorthSharing(long particles) {
        return particles >= WORTH_SHARING;
    }

    Dynamics dynamics() {
        return dynamics;
    }

    public Tiling tiling() {
        return tiles.tiling();
    }

    /** The number of this rank's tiles. */
    int tileCount() {
        return tiles.own().length;
    }

    /** One of this rank's tiles. */
    Tile tile(int index) {
        return tiles.own()[index];
    }

    /** One of the mesh's tiles. */
    Tile anyTile(int tile) {
        return tiles.get(tile);
    }

    Tile tileOf(int cell) {
        return tiles.get(tiling().tileOf(cell));
    }

    boolean holdsTile(int tile) {
        return tiles.holds(tile);
    }

    public boolean holds(int cell) {
        return tiles.holds(tiling().tileOf(cell));
    }

    /** The work of a step on this rank, as {@link Partition#work} counts it. */
    public double work() {
        return Arrays.stream(tiles.own()).mapToDouble(this::work).sum();
    }

    private double work(Tile tile) {
        long moving = IntStream.range(0, nextIds.length)
                .filter(species -> dynamics.species().get(species).mobile())
                .mapToLong(species -> tile.bins[species].total())
                .sum();
        return Partition.work(dynamics.mesh().dimension(), tile.endCell - tile.firstCell, moving);
    }

    /** Likewise for each of the mesh's tiles, on all ranks. */
    public double[] workOfTiles(Team team) {
        double[] work = new double[tiling().tileCount()];
        Arrays.setAll(work, tile -> tiles.holds(tile) ? work(tiles.get(tile)) : 0);
        team.sum(work);
        return work;
    }

    /** Moves the tiles, with their charges, to the ranks of a partition. */
    public void spread(Partition partition, Team team) {
        tiles.move(partition, team);
        Share next = partition.layout(team, dynamics.corners()).share();
        fixedCharges = everywhere(fixedCharges).moved(partition.firstCell(team.rank()), next::of);
        background = everywhere(background).moved(partition.firstCell(team.rank()), next::of);
        corners = next;
    }

    /** Gives every rank the charges in all cells, from each rank's own. */
    public VertexCharges everywhere(VertexCharges own) {
        return corners == null ? own : own.moved(0, corners::everywhere);
    }

    /** Gives them to the leader alone. */
    public VertexCharges atLeader(VertexCharges own) {
        return corners == null ? own : own.moved(0, corners::atLeader);
    }

    /** Has the leader write all particles and the walls' tallies, in the order of the cells. */
    public void save(Archive archive, Team team) throws IOException {
        archiveCharges(archive);
        tiles.save(archive, team);
    }

    /** Reads what was saved into a population that is empty and has not been spread. */
    public void restore(Archive archive) throws IOException {
        archiveCharges(archive);
        tiles.restore(archive);
    }

    private void archiveCharges(Archive archive) throws IOException {
        archive.same(nextIds.length);
        archive.same(tiling().tileCount());
        for (int species = 0; species < nextIds.length; species++) {
            nextIds[species] = archive.number(nextIds[species]);
        }
        atLeader(fixedCharges).archive(archive);
        atLeader(background).archive(archive);
    }
}
