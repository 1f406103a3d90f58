package org.whitneypic.engine;

import java.util.Optional;
import org.whitneypic.engine.particles.Population;
import org.whitneypic.engine.ranks.Partition;
import org.whitneypic.engine.ranks.Team;
import org.whitneypic.mesh.Mesh;

/**
 * Decides when to partition anew. That builds the field solver again, so it waits until the ranks have lost as much
 * time by waiting for the slowest as that will take. It counts work and reads no clock, so a run repeats.
 */
final class Balancer {
    private static final int STEPS_BETWEEN_LOOKS = 50;

    /** Setting up costs about as much as this many steps of the whole mesh's fields. */
    private static final int COST_IN_STEPS = 250;

    /** A new partition must leave the slowest rank no more than this share of its work. */
    private static final double WORTHWHILE = 0.9;

    private final Population population;
    private final Team team;
    private final double cost;

    private double lost;

    Balancer(Population population, Mesh mesh, Team team) {
        this.population = population;
        this.team = team;
        cost = COST_IN_STEPS * Partition.work(mesh.dimension(), mesh.cellCount(), 0);
    }

    /** The partition that all ranks are to change to after a step, if any. */
    Optional<Partition> after(long step) {
        if (team.isAlone() || step % STEPS_BETWEEN_LOOKS != 0) {
            return Optional.empty();
        }
        double own = population.work();
        double heaviest = team.max(own);
        lost += STEPS_BETWEEN_LOOKS * (heaviest - team.sum(own) / team.size());
        if (lost < cost) {
            return Optional.empty();
        }
        lost = 0;
        double[] work = population.workOfTiles(team);
        return Optional.of(new Partition(population.tiling(), work, team.size()))
                .filter(partition -> partition.heaviest(work) <= WORTHWHILE * heaviest);
    }
}
