package org.whitneypic.engine.setup;

/** Which of Maxwell's equations a run solves. */
public enum Physics {
    ELECTROMAGNETIC,
    /** Gauss' law alone, with B as it was at t = 0. No Courant limit binds it. */
    ELECTROSTATIC
}
