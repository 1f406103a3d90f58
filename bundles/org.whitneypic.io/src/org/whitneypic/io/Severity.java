package org.whitneypic.io;

/** Whether work can go on in spite of a problem. */
public enum Severity {
    /** The input is usable, but may not be what its author meant. */
    WARNING,
    /** The input is refused. */
    ERROR
}
