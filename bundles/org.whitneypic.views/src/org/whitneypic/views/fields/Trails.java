package org.whitneypic.views.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.whitneypic.engine.output.ParticleSnapshot;
import org.whitneypic.engine.setup.Species;
import org.whitneypic.io.InputException;
import org.whitneypic.results.Frame;
import org.whitneypic.results.StoredRun;
import org.whitneypic.runs.FirstLook;
import org.whitneypic.runs.Picture;
import org.whitneypic.runs.Run;
import org.whitneypic.ui.Latest;

/** Where a run's particles were before, for species that have few: from the pictures seen and the stored snapshots. */
final class Trails {
    /** The most particles of a species that leave trails. */
    static final int FEW = FirstLook.FEW;
    /** The instants in a trail. */
    private static final int LENGTH = 72;

    private record Wanted(Species species, Frame frame) {}

    private record Request(Run run, StoredRun folder, List<Wanted> wanted) {}

    private record Found(Run run, List<ParticleSnapshot> snapshots) {}

    private final Map<Species, NavigableMap<Long, ParticleSnapshot>> known = new HashMap<>();
    private final Latest<Request, Found> reader;
    private @Nullable Run run;

    /** The listener hears when stored places have been read. */
    Trails(Widget owner, Runnable grown) {
        reader = new Latest<>(owner, "Reading particles' trails", Trails::read, found -> {
            if (found.run.equals(run)) {
                found.snapshots.forEach(this::add);
                grown.run();
            }
        });
    }

    /** Remembers a picture, and starts to read the stored instants that lead up to it. */
    void follow(Run next, Picture picture) {
        if (!next.equals(run)) {
            forget();
            run = next;
        }
        List<Wanted> wanted = new ArrayList<>();
        for (ParticleSnapshot particles : picture.particles()) {
            if (leaveTrails(particles)) {
                NavigableMap<Long, ParticleSnapshot> steps = add(particles);
                trim(steps.headMap(picture.step(), false).descendingMap());
                trim(steps.tailMap(picture.step(), false));
                next.frames().reversed().stream()
                        .filter(frame -> frame.step() < picture.step())
                        .limit(LENGTH)
                        .filter(frame -> isMissing(steps, frame.step(), picture.step()))
                        .forEach(frame -> wanted.add(new Wanted(particles.species(), frame)));
            }
        }
        if (!wanted.isEmpty() && reader.isIdle()) {
            next.folder().ifPresent(folder -> reader.submit(new Request(next, new StoredRun(folder), wanted)));
        }
    }

    void forget() {
        known.clear();
        run = null;
    }

    /** A species' trail up to a snapshot, the oldest instant first. */
    List<ParticleSnapshot> before(ParticleSnapshot now) {
        NavigableMap<Long, ParticleSnapshot> steps = known.get(now.species());
        return steps == null || !leaveTrails(now)
                ? List.of()
                : List.copyOf(steps.headMap(now.step(), false).values());
    }

    private static boolean leaveTrails(ParticleSnapshot particles) {
        return particles.species().mobile() && particles.count() > 0 && particles.count() <= FEW;
    }

    /** Whether a step is unknown, and recent enough to be part of the trail up to now. */
    private static boolean isMissing(NavigableMap<Long, ParticleSnapshot> steps, long step, long now) {
        return !steps.containsKey(step) && steps.subMap(step, now).size() < LENGTH;
    }

    private NavigableMap<Long, ParticleSnapshot> add(ParticleSnapshot particles) {
        NavigableMap<Long, ParticleSnapshot> steps = known.computeIfAbsent(particles.species(), _ -> new TreeMap<>());
        steps.put(particles.step(), particles);
        return steps;
    }

    private static void trim(NavigableMap<Long, ParticleSnapshot> nearestFirst) {
        while (nearestFirst.size() > LENGTH) {
            nearestFirst.pollLastEntry();
        }
    }

    /** Reads back in time. From a snapshot that is crowded or damaged on, a species' instants are left empty. */
    private static Found read(Request request) {
        List<ParticleSnapshot> snapshots = new ArrayList<>();
        Species ended = null;
        for (Wanted wanted : request.wanted) {
            ParticleSnapshot particles = wanted.species.equals(ended) ? null : read(request.folder, wanted);
            if (particles == null || particles.count() > FEW) {
                ended = wanted.species;
                double[] none = {};
                particles = new ParticleSnapshot(
                        wanted.frame.step(), wanted.frame.time(), ended, new long[0], none, none, none);
            }
            snapshots.add(particles);
        }
        return new Found(request.run, snapshots);
    }

    private static @Nullable ParticleSnapshot read(StoredRun folder, Wanted wanted) {
        try {
            return folder.particles(wanted.species, wanted.frame);
        } catch (InputException e) {
            return null; // The run reports the damage when that snapshot itself is shown.
        }
    }
}
