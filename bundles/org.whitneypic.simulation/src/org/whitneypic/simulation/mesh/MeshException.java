package org.whitneypic.simulation.mesh;

/** Something in a mesh file that the user must correct. Whitney puts the file's name before the message. */
public final class MeshException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int line;

    /**
     * A refusal.
     *
     * @param line counted from 1, or 0 for the file as a whole
     * @param message the cause, then the remedy
     */
    public MeshException(int line, String message) {
        super(message);
        this.line = line;
    }

    /** The line, or 0 for the file as a whole. */
    public int line() {
        return line;
    }
}
