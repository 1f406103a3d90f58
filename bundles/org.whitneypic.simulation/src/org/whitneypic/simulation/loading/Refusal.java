package org.whitneypic.simulation.loading;

import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/** Bad input on its way out, unchecked because it may pass through a source that asked for another's particles. */
final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Problem problem;

    Refusal(Place place, String message) {
        super(message);
        this.problem = Problem.error(place, message);
    }

    Problem problem() {
        return problem;
    }
}
