package org.whitneypic.results.vtk;

/** A VTK file is not as this package writes them. The message says how. */
public final class MalformedException extends Exception {
    private static final long serialVersionUID = 1L;

    public MalformedException(String message) {
        super(message);
    }
}
