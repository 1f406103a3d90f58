package org.whitneypic.engine.output;

/** One thread's wall time, phase by phase. */
public final class Stopwatch {
    private static final int PHASES = Phase.values().length;

    private final double[] nanoseconds = new double[PHASES];
    private long mark;

    /** Leaves the time up to now uncounted. */
    public void start() {
        mark = System.nanoTime();
    }

    /** Books the time since the last call. */
    public void lap(Phase phase) {
        nanoseconds[phase.ordinal()] += elapsed();
    }

    /** Books the time since the last call in the proportions in which workers spent it, and resets their watches. */
    public void lap(Stopwatch[] workers) {
        double spent = 0;
        for (Stopwatch worker : workers) {
            for (double time : worker.nanoseconds) {
                spent += time;
            }
        }
        double factor = elapsed() / Math.max(1, spent);
        for (Stopwatch worker : workers) {
            for (int phase = 0; phase < PHASES; phase++) {
                nanoseconds[phase] += factor * worker.nanoseconds[phase];
                worker.nanoseconds[phase] = 0;
            }
        }
    }

    private long elapsed() {
        long before = mark;
        start();
        return mark - before;
    }

    public double seconds(Phase phase) {
        return nanoseconds[phase.ordinal()] / 1e9;
    }
}
