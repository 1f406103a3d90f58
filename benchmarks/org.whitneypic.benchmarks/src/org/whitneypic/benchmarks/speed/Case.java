package org.whitneypic.benchmarks.speed;

import java.util.Locale;
import org.whitneypic.benchmarks.Box;
import org.whitneypic.benchmarks.speed.Plasma.Kind;

/** What can be run. {@link Targets} says what each must show. */
enum Case {
    WARM("a plasma at 0.01c", square(128, 32, 0.01, Kind.UNIFORM), 1000, 1),
    HOT("a plasma at 0.1c", square(128, 32, 0.1, Kind.UNIFORM), 1000, 1),
    TETRAHEDRA("a plasma at 0.01c in a cube", cube(20, 22), 500, 1),
    THREADS("hot, on two threads", HOT.plasma, 1000, 2),
    RANKS("warm, on two ranks of one thread", WARM.plasma, 1000, 1),
    LARGE("warm, at ten times the size", square(405, 32, 0.01, Kind.UNIFORM), 200, 1),
    BEAM("a beam in a tenth of the mesh", square(128, 320, 0.01, Kind.BEAM), 1000, 1),
    SPARSE("warm, with 4 particles a cell", square(362, 4, 0.01, Kind.UNIFORM), 500, 1),
    MIRROR("warm, in a polynomial applied field", square(128, 32, 0.01, Kind.MIRROR), 1000, 1),
    WAVE("warm, in an applied field with sin and exp", square(128, 32, 0.01, Kind.WAVE), 1000, 1),
    SETUP("all before the first step, on a million tetrahedra", cube(56, 4), 0, 2),
    REFUSAL("a plasma too large for its heap", square(128, 1000, 0.01, Kind.UNIFORM), 1, 1);

    private final String description;
    private final Plasma plasma;
    private final int steps;
    private final int threads;

    Case(String description, Plasma plasma, int steps, int threads) {
        this.description = description;
        this.plasma = plasma;
        this.steps = steps;
        this.threads = threads;
    }

    private static Plasma square(int divisions, int perCell, double thermalSpeed, Kind kind) {
        return new Plasma(new Box(2, divisions), perCell, thermalSpeed, kind);
    }

    private static Plasma cube(int divisions, int perCell) {
        return new Plasma(new Box(3, divisions), perCell, 0.01, Kind.UNIFORM);
    }

    String description() {
        return description;
    }

    Plasma plasma(Effort effort) {
        // A smaller one would fit, and a refusal is quick.
        return this == REFUSAL ? plasma : plasma.on(effort.box(plasma.box()));
    }

    int steps(Effort effort) {
        return Math.ceilDiv(steps, effort.fewerSteps());
    }

    int threads() {
        return threads;
    }

    int ranks() {
        return this == RANKS ? 2 : 1;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
