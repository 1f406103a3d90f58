package org.whitneypic.simulation;

import java.util.List;
import org.whitneypic.engine.Discretization;
import org.whitneypic.engine.setup.Device;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Mesh;

/**
 * The longest stable time step of a bare mesh: a vacuum inside conducting walls.
 *
 * @param secondsPerMetre the limit if the mesh's unit is the metre; it grows in proportion to the unit
 * @param cell the cell that light crosses soonest, which as a rule sets the limit
 */
public record CourantLimit(double secondsPerMetre, int cell) {

    /** Takes as long as it does for a case. */
    public static CourantLimit of(Mesh mesh, Place place) throws InputException {
        try {
            var discretization = new Discretization(new Device(mesh, List.of()));
            return new CourantLimit(discretization.courantLimit(), discretization.limitingCell());
        } catch (OutOfMemoryError e) {
            throw new InputException(place, Memory.ranOut("while finding the Courant limit"));
        }
    }
}
