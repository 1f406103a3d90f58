package org.whitneypic.simulation;

/** Holds a run between two steps. Any thread may work it. */
public final class Brake {
    private static final long WAKE_MILLIS = 50;

    private volatile boolean on;
    private int stepsGranted;

    Brake() {}

    /** Holds the run after its current step. */
    public void pause() {
        on = true;
    }

    /** Lets the run make one more step, and then holds it. */
    public synchronized void step() {
        stepsGranted += on ? 1 : 0;
        on = true;
        notifyAll();
    }

    public synchronized void resume() {
        on = false;
        stepsGranted = 0;
        notifyAll();
    }

    public boolean isOn() {
        return on;
    }

    /** Whether the run may make a step now. If not, it has waited a moment for that. */
    synchronized boolean letsPass() throws InterruptedException {
        if (on && stepsGranted == 0) {
            wait(WAKE_MILLIS);
            return false;
        }
        stepsGranted -= on ? 1 : 0;
        return true;
    }
}
