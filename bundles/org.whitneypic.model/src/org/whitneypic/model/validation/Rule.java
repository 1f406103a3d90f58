package org.whitneypic.model.validation;

/** One thing that must hold of a case. A rule has no state, and is silent on faults that another rule reports. */
interface Rule {

    void check(Inspection inspection);
}
