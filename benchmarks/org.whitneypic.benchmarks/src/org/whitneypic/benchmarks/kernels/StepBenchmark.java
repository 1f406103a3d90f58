package org.whitneypic.benchmarks.kernels;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.whitneypic.engine.BreakdownException;
import org.whitneypic.engine.Engine;

/** One step of an engine. The kernels are timed inside it, so C2 compiles them as it does in a run. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class StepBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    @Param
    Workload workload;

    private Engine engine;

    /** The kernel's time by the engine's clock, and counts. JMH sums the fields over the measured iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Tally {
        public double kernelSeconds;
        public double items;
        public double steps;
        public double stepsThatAllocate;

        @Setup(Level.Iteration)
        public void clear() {
            kernelSeconds = 0;
            items = 0;
            steps = 0;
            stepsThatAllocate = 0;
        }
    }

    @Setup
    public void start() throws BreakdownException {
        engine = workload.start();
    }

    @Benchmark
    public void step(Tally tally) throws BreakdownException {
        double before = workload.seconds(engine);
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        engine.step();
        tally.stepsThatAllocate += THREADS.getCurrentThreadAllocatedBytes() > allocated ? 1 : 0;
        tally.steps++;
        tally.kernelSeconds += workload.seconds(engine) - before;
        tally.items += workload.items();
    }

    @TearDown
    public void stop() {
        engine.close();
    }
}
