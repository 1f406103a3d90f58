package org.whitneypic.simulation.source;

/** A quantity that varies in space and time. Not for plug-ins to implement. */
public interface Field {

    /**
     * Evaluates the user's formula.
     *
     * @param position in metres
     * @param time in seconds
     * @return a finite value
     * @throws SourceException if the formula has no finite value there
     */
    double at(Vector3 position, double time) throws SourceException;
}
