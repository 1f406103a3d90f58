package org.whitneypic.simulation;

import java.io.IOException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Pusher;
import org.whitneypic.model.TrackedIds;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.Species;
import org.whitneypic.results.RunFolder;

/**
 * Which particles a run stores.
 *
 * @param most about how many of each species a snapshot holds at most
 * @param tracked for each species, the ids of those that are recorded at every step
 */
record Selection(int most, List<long[]> tracked, Pusher pusher) {

    static Selection of(Case root, RunConfiguration run, Scope scope) throws FormulaException {
        List<long[]> tracked = new ArrayList<>();
        for (Species species : root.getSpecies()) {
            try {
                tracked.add(TrackedIds.of(species));
            } catch (ParseException e) {
                throw new IllegalStateException("validation let a bad list of ids pass", e);
            }
        }
        long most = run.getSnapshotParticles() == null ? Long.MAX_VALUE : scope.integer(run.getSnapshotParticles());
        return new Selection(Math.clamp(most, 1, Integer.MAX_VALUE), List.copyOf(tracked), Translation.pusher(run));
    }

    /** Hands over a snapshot part by part, and copies each only when there is room for it. */
    void snapshot(Engine engine, RunFolder folder) throws IOException {
        folder.awaitRoom();
        folder.write(engine.fields());
        for (int species = 0; species < tracked.size(); species++) {
            folder.awaitRoom();
            folder.write(engine.sample(species, most), pusher);
        }
    }

    /** One for each species that has tracked particles. */
    List<Supplier<ParticleSnapshot>> trackers(Engine engine) {
        List<Supplier<ParticleSnapshot>> trackers = new ArrayList<>();
        for (int species = 0; species < tracked.size(); species++) {
            if (tracked.get(species).length > 0) {
                trackers.add(engine.tracker(species, tracked.get(species)));
            }
        }
        return trackers;
    }
}
