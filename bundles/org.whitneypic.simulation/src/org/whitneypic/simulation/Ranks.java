package org.whitneypic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.results.Checkpoint;

/**
 * The ranks of a run, and what they settle before it starts. Rank 0 leads: it decides, and the others follow. Every
 * call that waits for another rank ends with a {@code RankFailure} once one has failed.
 */
public final class Ranks {
    /** A run in one process. */
    public static final Ranks ALONE = new Ranks(Exchange.ALONE);

    private final Exchange exchange;

    public Ranks(Exchange exchange) {
        this.exchange = exchange;
    }

    Exchange exchange() {
        return exchange;
    }

    int size() {
        return exchange.size();
    }

    /** The threads for each rank if none are asked for. All ranks call it. */
    int defaultThreads() {
        int cores = Runtime.getRuntime().availableProcessors();
        return size() == 1 ? cores : defaultThreads(machine() + " " + allowedCores(), cores);
    }

    /** Ranks in the same place share its cores. The most crowded place sets the number for all. */
    int defaultThreads(String place, int cores) {
        List<String> places = gather(place);
        List<String> counts = gather(Integer.toString(cores));
        int threads = cores;
        for (String each : new HashSet<>(places)) {
            int theirs = Integer.parseInt(counts.get(places.indexOf(each)));
            threads = Math.min(threads, theirs / Collections.frequency(places, each));
        }
        return Integer.parseInt(share(Integer.toString(Math.max(1, threads))));
    }

    /** Tells the others from where the run goes on, if it does. */
    void announce(Optional<Resumption> resumption) {
        Optional<Checkpoint> checkpoint = resumption.flatMap(Resumption::checkpoint);
        share(resumption.map(found -> found.folder().resolve(".").toString()).orElse(""));
        share(checkpoint.map(found -> found.file().toString()).orElse(""));
        checkpoint.ifPresent(found -> {
            share(Long.toString(found.step()));
            share(found.fingerprint());
        });
    }

    /** What rank 0 has announced. */
    Optional<Resumption> announced() throws InputException {
        String folder = hear(0);
        String file = hear(0);
        Optional<Checkpoint> checkpoint = file.isEmpty()
                ? Optional.empty()
                : Optional.of(new Checkpoint(Path.of(file), Long.parseLong(hear(0)), hear(0)));
        return folder.isEmpty() ? Optional.empty() : Optional.of(Resumption.at(Path.of(folder), checkpoint, List.of()));
    }

    /** Waits, on rank 0, until all have planned their run, and refuses runs that differ. All ranks call it. */
    void agreeOn(String fingerprint, Place place) throws InputException {
        List<String> all = gather(fingerprint);
        for (int rank = 1; rank < all.size(); rank++) {
            List<String> changed = Fingerprint.differences(fingerprint, all.get(rank));
            if (!changed.isEmpty()) {
                throw new InputException(
                        place,
                        "rank " + rank + " and rank 0 differ in " + String.join(", ", changed)
                                + ". Give all ranks the same command, and files that all of them share.");
            }
        }
    }

    /** Ends the run for a cause that this rank has met. */
    void fail(String cause) {
        String machine = machine();
        exchange.fail("on rank " + exchange.rank() + (machine.isEmpty() ? "" : " (" + machine + ")") + ": " + cause);
    }

    /** Gives rank 0 the texts of all, in order, and the others none. */
    private List<String> gather(String text) {
        if (exchange.rank() > 0) {
            tell(0, text);
            return List.of();
        }
        List<String> texts = new ArrayList<>(List.of(text));
        for (int peer = 1; peer < size(); peer++) {
            texts.add(hear(peer));
        }
        return texts;
    }

    /** Gives all ranks the text of rank 0. */
    private String share(String text) {
        if (exchange.rank() > 0) {
            return hear(0);
        }
        for (int peer = 1; peer < size(); peer++) {
            tell(peer, text);
        }
        return text;
    }

    private void tell(int peer, String text) {
        double[] letters = text.codePoints().asDoubleStream().toArray();
        exchange.send(peer, letters, letters.length);
    }

    private String hear(int peer) {
        double[] letters = new double[exchange.await(peer)];
        exchange.receive(peer, letters);
        return new String(
                Arrays.stream(letters).mapToInt(letter -> (int) letter).toArray(), 0, letters.length);
    }

    private static String machine() {
        return systemLine("/proc/sys/kernel/hostname", "");
    }

    /** The cores to which the launcher has bound this process. */
    private static String allowedCores() {
        return systemLine("/proc/self/status", "Cpus_allowed_list");
    }

    /** Empty where the system does not tell. */
    private static String systemLine(String file, String start) {
        try {
            return Files.readAllLines(Path.of(file)).stream()
                    .filter(line -> line.startsWith(start))
                    .findFirst()
                    .orElse("");
        } catch (IOException notLinux) {
            return "";
        }
    }
}
