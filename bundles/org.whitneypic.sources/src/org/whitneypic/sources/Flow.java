package org.whitneypic.sources;

import java.util.ArrayList;
import java.util.List;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** A mean velocity that varies in space: {@code drift}, plus {@code driftX}, {@code driftY} and {@code driftZ}. */
final class Flow {

    /** One of the formulas, with its direction. */
    private record Part(String name, Field speed, Vector3 axis) {}

    private final Vector3 uniform;
    private final List<Part> parts = new ArrayList<>();

    Flow(Parameters parameters) throws SourceException {
        uniform = drift(parameters);
        add(parameters, "driftX", new Vector3(1, 0, 0));
        add(parameters, "driftY", new Vector3(0, 1, 0));
        add(parameters, "driftZ", new Vector3(0, 0, 1));
    }

    /** The parameter {@code drift} alone, in m/s. */
    static Vector3 drift(Parameters parameters) throws SourceException {
        Vector3 drift = parameters.vector("drift");
        if (drift.norm() >= SourceContext.SPEED_OF_LIGHT) {
            throw new SourceException("the drift is not slower than light. Give it in m/s, below 299792458.")
                    .in("drift");
        }
        return drift;
    }

    private void add(Parameters parameters, String name, Vector3 axis) {
        if (parameters.has(name)) {
            parts.add(new Part(name, parameters.field(name), axis));
        }
    }

    /** The velocity in m/s at a point of a cell. */
    Vector3 at(Cell cell, double[] barycentric) throws SourceException {
        if (parts.isEmpty()) {
            return uniform;
        }
        Vector3 position = cell.point(barycentric);
        Vector3 sum = uniform;
        Part fastest = parts.getFirst();
        double most = 0;
        for (Part part : parts) {
            double speed = part.speed().at(position, 0);
            sum = sum.plus(part.axis().times(speed));
            if (Math.abs(speed) > most) {
                most = Math.abs(speed);
                fastest = part;
            }
        }
        if (sum.norm() >= SourceContext.SPEED_OF_LIGHT) {
            throw new SourceException("the whole drift is not slower than light at (" + (float) position.x() + ", "
                            + (float) position.y() + ", " + (float) position.z()
                            + "). Give it in m/s, below 299792458.")
                    .in(fastest.name());
        }
        return sum;
    }
}
