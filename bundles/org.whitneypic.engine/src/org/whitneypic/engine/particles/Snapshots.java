package org.whitneypic.engine.particles;

import java.util.Arrays;
import java.util.List;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.ranks.Team;

/** Merges the ranks' snapshots of a species. */
final class Snapshots {
    private Snapshots() {}

    /** Gives the leader all ranks' particles by ascending id, and the other ranks none. */
    static ParticleSnapshot atLeader(ParticleSnapshot own, Team team) {
        if (team.isAlone()) {
            return own;
        }
        List<double[]> ids =
                team.gather(Arrays.stream(own.ids()).asDoubleStream().toArray());
        long[] all = ids.stream()
                .flatMapToDouble(Arrays::stream)
                .mapToLong(id -> (long) id)
                .sorted()
                .toArray();
        int[] places = ids.stream()
                .flatMapToDouble(Arrays::stream)
                .mapToInt(id -> Arrays.binarySearch(all, (long) id))
                .toArray();
        return new ParticleSnapshot(
                own.step(),
                own.time(),
                own.species(),
                all,
                merge(team.gather(own.positions()), places, 3),
                merge(team.gather(own.velocities()), places, 3),
                merge(team.gather(own.weights()), places, 1));
    }

    private static double[] merge(List<double[]> parts, int[] places, int width) {
        double[] merged = new double[Math.multiplyExact(places.length, width)];
        int next = 0;
        for (double[] part : parts) {
            for (int at = 0; at < part.length; at += width) {
                System.arraycopy(part, at, merged, places[next++] * width, width);
            }
        }
        return merged;
    }
}
