package org.whitneypic.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.whitneypic.engine.ranks.Exchange;
import org.whitneypic.engine.ranks.LocalExchange;
import org.whitneypic.engine.ranks.RankFailure;

/** Runs the ranks of a test on threads of their own. */
public final class Ranks {
    /** What one rank does. */
    @FunctionalInterface
    public interface Work<A, R> {
        R apply(A argument) throws Exception;
    }

    private Ranks() {}

    /** Gives each rank's result, or throws the first failure that is not the echo of another. */
    public static <R> List<R> each(int ranks, Work<Exchange, R> work) throws Exception {
        List<Future<R>> futures = new ArrayList<>();
        try (var threads = Executors.newFixedThreadPool(ranks)) {
            for (Exchange exchange : LocalExchange.group(ranks)) {
                futures.add(threads.submit(() -> {
                    try {
                        return work.apply(exchange);
                    } catch (Exception | Error failure) {
                        exchange.fail(String.valueOf(failure.getMessage()));
                        throw failure;
                    }
                }));
            }
        }
        for (Future<R> future : futures) {
            if (future.state() == Future.State.FAILED && !(future.exceptionNow() instanceof RankFailure)) {
                throw new ExecutionException(future.exceptionNow());
            }
        }
        return futures.stream().map(Future::resultNow).toList();
    }

    /** Starts an engine on each rank, and gives what the leader does with its own while the others follow. */
    static <R> R lead(int ranks, Work<Exchange, Engine> start, Work<Engine, R> leader) throws Exception {
        List<Optional<R>> results = each(ranks, exchange -> {
            try (Engine engine = start.apply(exchange)) {
                if (exchange.rank() == 0) {
                    return Optional.of(leader.apply(engine));
                }
                engine.follow();
                return Optional.empty();
            }
        });
        return results.getFirst().orElseThrow();
    }
}
