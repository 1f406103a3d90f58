package org.whitneypic.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.whitneypic.engine.ranks.RankFailure;
import org.whitneypic.mpi.MpiExchange;
import org.whitneypic.simulation.Ranks;

/** This process among the others of its launch. It is the only class that needs the optional bundle for MPI. */
final class MpiWorld implements AutoCloseable {
    private static final String LIBRARY_VARIABLE = "WHITNEY_MPI_LIBRARY";
    private static final String USUAL_LIBRARY = "libmpi.so.40";
    private static final String OTHER_LAUNCHER =
            "Start it with Open MPI's mpirun or with srun --mpi=pmix, or as one process.";

    /** The time that rank 0 gets to say what all have met, before another rank's exit ends the job. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final MpiExchange exchange;

    private MpiWorld(MpiExchange exchange) {
        this.exchange = exchange;
    }

    /** Joins the others, or says why this process cannot. */
    static Optional<MpiWorld> join(Launch launch, Terminal terminal) throws InterruptedException {
        if (System.getenv("PMIX_RANK") == null && System.getenv("PMI_RANK") == null) {
            return refuse(launch, terminal, "it gave them no way to find each other. " + OTHER_LAUNCHER);
        }
        try {
            String library = Objects.requireNonNullElse(System.getenv(LIBRARY_VARIABLE), "");
            var exchange = MpiExchange.join(library.isEmpty() ? USUAL_LIBRARY : library);
            if (exchange.size() == launch.size() && exchange.rank() == launch.rank()) {
                return Optional.of(new MpiWorld(exchange));
            }
            exchange.leave();
            return refuse(
                    launch,
                    terminal,
                    "Open MPI's library finds " + exchange.size() + ", so the two do not belong together. "
                            + OTHER_LAUNCHER);
        } catch (IOException | RankFailure e) {
            return refuse(
                    launch,
                    terminal,
                    "Open MPI cannot be loaded (" + e.getMessage() + "). Install it (on Debian: openmpi-bin), load its"
                            + " module, or set " + LIBRARY_VARIABLE + " to the path of " + USUAL_LIBRARY + ".");
        } catch (NoClassDefFoundError e) {
            return refuse(
                    launch,
                    terminal,
                    "this product lacks the bundle org.whitneypic.mpi. Use a complete product, or one process.");
        }
    }

    /** Open MPI ends the job when rank 0 fails. A rank that outlives the grace there is alone with its trouble. */
    private static Optional<MpiWorld> refuse(Launch launch, Terminal terminal, String cause)
            throws InterruptedException {
        String message = launch.launcher() + " started " + launch.size() + " processes, but " + cause;
        if (launch.leads()) {
            terminal.err().println("whitney: " + message);
        } else {
            Thread.sleep(GRACE);
            if ("mpirun".equals(launch.launcher())) {
                Terminal.ofProcess().err().println("whitney: on rank " + launch.rank() + ": " + message);
            }
        }
        return Optional.empty();
    }

    Ranks ranks() {
        return new Ranks(exchange);
    }

    /** Lets a signal to any rank count as one to rank 0. */
    void share(StopSignal signal) {
        signal.then(exchange::signalled);
        exchange.whenSignalled(signal::raise);
    }

    /** Waits for all ranks. */
    @Override
    public void close() {
        try {
            exchange.leave();
        } catch (RankFailure _) {
            // All is written and said. The launcher ends the ranks that are out of reach.
        }
    }
}
