package org.whitneypic.engine.particles;

import java.util.ArrayList;
import java.util.List;

/** Particles in flight between tiles, in order of posting. It keeps its slots from step to step. */
final class Mailbox {
    private final int corners;
    private final List<Particle> slots = new ArrayList<>();
    private int size;

    Mailbox(int corners) {
        this.corners = corners;
    }

    void post(Particle particle) {
        if (size == slots.size()) {
            slots.add(new Particle(corners));
        }
        slots.get(size++).set(particle);
    }

    int size() {
        return size;
    }

    Particle get(int index) {
        return slots.get(index);
    }

    void clear() {
        size = 0;
    }
}
