package org.whitneypic.sweep;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.jobs.Job;
import org.whitneypic.simulation.RunOptions;
import org.whitneypic.simulation.catalog.SourceCatalog;

/** Carries out sweeps with the built-in sources, and notes which points began. */
final class Bench implements SweepListener {
    static final SweepTask RUN = new SweepTask.Run(OptionalInt.of(2), OptionalInt.of(1), false);

    /** A case and its sweep's folder, which are never renewed: they stand for those that users have. */
    static final Path STORED = Path.of("test/fixtures/version-1");

    final List<String> begun = new CopyOnWriteArrayList<>();
    volatile boolean cancelAtStart;
    private volatile Optional<SweepJob> job = Optional.empty();

    static Sweep sweep(Path file, RunOptions options, String... texts) throws ParseException {
        List<Variation> variations = new ArrayList<>();
        for (String text : texts) {
            variations.add(Variation.parse(text));
        }
        return new Sweep(
                file,
                options,
                variations,
                new Analysis(List.of(Result.parse("rate:anode.charge")), 0.5, Analysis.Axes.AUTO));
    }

    /** Copies the stored sweep's folder into another. */
    static SweepFolder copyStoredSweep(Path into) throws IOException {
        try (Stream<Path> files = Files.walk(STORED.resolve("diode.sweep"))) {
            for (Path each : files.toList()) {
                Files.copy(each, into.resolve(STORED.relativize(each)));
            }
        }
        return new SweepFolder(into.resolve("diode.sweep"));
    }

    SweepOutcome carryOut(Sweep sweep, SweepFolder folder, SweepTask task) throws IOException, InterruptedException {
        var registry = RegistryFactory.createRegistry(null, null, null);
        for (String name : List.of("org.whitneypic.simulation", "org.whitneypic.sources")) {
            var contributor = ContributorFactorySimple.createContributor(name);
            try (InputStream xml = Files.newInputStream(Path.of("..", name, "plugin.xml"))) {
                registry.addContribution(xml, contributor, false, name, null, null);
            }
        }
        begun.clear();
        var made = new SweepJob(sweep, folder, task, new SourceCatalog(registry), this);
        job = Optional.of(made);
        made.schedule();
        made.join();
        assertNull(made.getResult().getException());
        return made.outcome();
    }

    @Override
    public void started(Point point, Path folder) {
        begun.add(point.label());
        job.filter(_ -> cancelAtStart).ifPresent(Job::cancel);
    }
}
